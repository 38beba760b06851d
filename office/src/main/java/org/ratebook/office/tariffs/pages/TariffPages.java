package org.ratebook.office.tariffs.pages;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Coverage;
import org.ratebook.engine.rating.ScheduleNeeds;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.tariffs.NewRateFactor;
import org.ratebook.office.tariffs.RateFactors;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The books as staff read them, and the page on which a manager maintains their rate factors. */
@Controller
@Requires(Permission.VIEW)
record TariffPages(TariffLibrary library, RateFactors factors, OfficeClock clock) {

    record Removal(String name, LocalDate from) {}

    @GetMapping("/books")
    @MenuItem(section = Section.RATES, order = 10, label = "Rates")
    ModelAndView books() {
        return Pages.show("tariffs/books", "catalog", library.catalog());
    }

    @GetMapping("/books/{id}")
    ModelAndView book(@PathVariable String id) {
        return Pages.show("tariffs/book", "id", id, "edition", library.get(id), "adoptions", library.adoptions(id));
    }

    @GetMapping("/books/{id}/schedules/{schedule}")
    ModelAndView schedule(@PathVariable String id, @PathVariable String schedule) {
        Book book = library.get(id).book();
        if (!book.schedules().containsKey(schedule)) {
            throw new NotFound("Schedule " + schedule);
        }
        return Pages.show("tariffs/schedule")
                .addObject("id", id)
                .addObject("book", book)
                .addObject("schedule", book.schedule(schedule))
                .addObject("prices", PriceTable.of(book, book.schedule(schedule)))
                .addObject("needs", ScheduleNeeds.of(book, schedule));
    }

    @GetMapping("/books/{id}/{part:rules|readings}")
    ModelAndView part(@PathVariable String id, @PathVariable String part) {
        return Pages.show("tariffs/" + part, "id", id, "book", library.get(id).book());
    }

    @GetMapping("/books/{id}/coverage")
    ModelAndView coverage(@PathVariable String id, @RequestParam(required = false) Coverage.@Nullable Status status) {
        return Pages.show("tariffs/coverage", "id", id, "book", library.get(id).book(), "status", status);
    }

    @GetMapping("/books/{id}/text")
    ModelAndView text(@PathVariable String id) {
        return Pages.show("tariffs/text")
                .addObject("id", id)
                .addObject("book", library.get(id).book())
                .addObject("files", library.files(id).files());
    }

    @GetMapping("/values")
    @MenuItem(section = Section.RATES, order = 20, label = "Rate factors")
    ModelAndView allValues() {
        return Pages.show("tariffs/allValues", "catalog", library.catalog());
    }

    @GetMapping("/books/{id}/values")
    ModelAndView values(
            @PathVariable String id,
            @RequestParam(defaultValue = "") String name,
            @RequestParam(required = false) @Nullable LocalDate from) {
        return Pages.show("tariffs/values")
                .addObject("id", id)
                .addObject("edition", library.get(id))
                .addObject("supplied", factors.of(id))
                .addObject("name", name)
                .addObject("from", from == null ? clock.today().withDayOfMonth(1) : from);
    }

    @PostMapping("/books/{id}/values")
    @Requires(Permission.SET_RATES)
    ModelAndView setValue(@PathVariable String id, @Form NewRateFactor form) {
        factors.set(form.in(id));
        return Pages.done("The value is saved. Bills already issued are unchanged.", "/books/{id}/values", id);
    }

    @PostMapping("/books/{id}/values/remove")
    @Requires(Permission.SET_RATES)
    ModelAndView removeValue(@PathVariable String id, @Form Removal form) {
        factors.remove(id, form.name(), form.from());
        return Pages.done("The value is removed. Bills already issued are unchanged.", "/books/{id}/values", id);
    }
}
