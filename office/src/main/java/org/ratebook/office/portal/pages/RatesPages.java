package org.ratebook.office.portal.pages;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.book.Book;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.OpenRoute;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.portal.rules.BillEstimator;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/portal/rates")
@OpenRoute("Adopted rates are public, and an estimate stores nothing.")
record RatesPages(Accounts accounts, TariffLibrary library, OfficeClock clock) {

    @GetMapping
    ModelAndView list() {
        Map<String, Book> books = new LinkedHashMap<>();
        inUse().forEach(id -> books.put(id, library.book(id)));
        return Pages.show("portal/rates", "books", books);
    }

    record Answers(Map<String, String> answer, boolean estimate) {}

    @GetMapping("/{book}/{schedule}")
    ModelAndView show(@PathVariable String book, @PathVariable String schedule, @Form Answers form) {
        if (!inUse().contains(book) || !library.book(book).schedules().containsKey(schedule)) {
            throw new NotFound("That rate");
        }
        LocalDate today = clock.today();
        BillEstimator estimator = BillEstimator.of(library.edition(book), schedule, today);
        return Pages.show("portal/rate")
                .addObject("book", book)
                .addObject("estimator", estimator)
                .addObject("prices", PostedPrice.of(estimator.edition(), estimator.schedule(), today))
                .addObject("estimate", form.estimate() ? estimator.estimate(form.answer()) : null);
    }

    /** The library also holds other cities' books, which are not this office's rates. */
    private List<String> inUse() {
        return accounts.booksInUse(library.ids());
    }
}
