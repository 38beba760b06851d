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
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.NewRateFactor;
import org.ratebook.office.tariffs.RateFactors;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The books as staff read them, and the page on which a manager keeps their values. */
@Controller
@Requires(Permission.VIEW)
public record TariffPages(TariffLibrary library, RateFactors factors, OfficeClock clock) {

    record Removal(String name, LocalDate from) {}

    public static Edition found(TariffLibrary library, String id) {
        TariffCatalog catalog = library.catalog();
        if (!catalog.ids().contains(id)) {
            throw new NotFound("Book " + id);
        }
        return catalog.edition(id);
    }

    @GetMapping("/books")
    ModelAndView books() {
        return Pages.show("tariffs/books", "catalog", library.catalog());
    }

    @GetMapping("/books/{id}")
    ModelAndView book(@PathVariable String id) {
        return Pages.show("tariffs/book", "id", id, "edition", found(library, id), "adoptions", library.adoptions(id));
    }

    @GetMapping("/books/{id}/schedules/{schedule}")
    ModelAndView schedule(@PathVariable String id, @PathVariable String schedule) {
        Book book = found(library, id).book();
        if (!book.schedules().containsKey(schedule)) {
            throw new NotFound("Schedule " + schedule);
        }
        return Pages.show(
                "tariffs/schedule",
                "id",
                id,
                "book",
                book,
                "schedule",
                book.schedule(schedule),
                "prices",
                PriceTable.of(book, book.schedule(schedule)),
                "needs",
                ScheduleNeeds.of(book, schedule));
    }

    @GetMapping("/books/{id}/{part:rules|readings}")
    ModelAndView part(@PathVariable String id, @PathVariable String part) {
        return Pages.show(
                "library/" + part, "id", id, "book", found(library, id).book());
    }

    @GetMapping("/books/{id}/coverage")
    ModelAndView coverage(@PathVariable String id, @RequestParam(required = false) Coverage.@Nullable Status status) {
        return Pages.show(
                "tariffs/coverage", "id", id, "book", found(library, id).book(), "status", status);
    }

    @GetMapping("/books/{id}/text")
    ModelAndView text(@PathVariable String id) {
        return Pages.show(
                "tariffs/text",
                "id",
                id,
                "book",
                found(library, id).book(),
                "files",
                library.files(id).files());
    }

    @GetMapping("/values")
    ModelAndView allValues() {
        return Pages.show("tariffs/allValues", "catalog", library.catalog());
    }

    @GetMapping("/books/{id}/values")
    ModelAndView values(
            @PathVariable String id,
            @RequestParam(defaultValue = "") String name,
            @RequestParam(required = false) @Nullable LocalDate from) {
        return Pages.show(
                "tariffs/values",
                "id",
                id,
                "edition",
                found(library, id),
                "supplied",
                factors.of(id),
                "name",
                name,
                "from",
                from == null ? clock.today().withDayOfMonth(1) : from);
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
