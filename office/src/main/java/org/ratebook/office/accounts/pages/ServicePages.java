package org.ratebook.office.accounts.pages;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.schedules.Eligibility;
import org.ratebook.office.accounts.MeterExchange;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.Meters;
import org.ratebook.office.accounts.NewMeter;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceTerms;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Show;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** A service's page, and the changes to its terms and meters. */
@Controller
@RequestMapping("/services/{id}")
@Requires(Permission.SERVE_CUSTOMERS)
record ServicePages(Services services, Meters meters, ScheduleCatalog catalog, AccountFrames frames) {

    @GetMapping
    @Requires(Permission.VIEW)
    ModelAndView show(@PathVariable long id) {
        ServiceDetails details = services.get(id);
        return page("accounts/service", details)
                .addObject("book", catalog.snapshot().book(details.service().book()));
    }

    @GetMapping("/terms")
    ModelAndView terms(@PathVariable long id, @RequestParam String schedule) {
        ServiceDetails details = services.get(id);
        Book book = catalog.snapshot().book(details.service().book());
        Map<String, Input> inputs = ScheduleCatalog.inputsOf(book, schedule);
        inputs.putAll(Eligibility.questions(book, schedule));
        // An imported input that the schedule does not list, such as a value of its own, is shown so that it is kept.
        details.termsOn(LocalDate.MAX)
                .inputs()
                .keySet()
                .forEach(name -> book.vocabulary().settable(name).ifPresent(input -> inputs.putIfAbsent(name, input)));
        return page("accounts/terms", details)
                .addObject("book", book)
                .addObject("schedule", schedule)
                .addObject("inputs", inputs);
    }

    @PostMapping("/terms")
    ModelAndView changeTerms(@PathVariable long id, @Form ServiceTerms terms) {
        services.changeTerms(id, terms);
        return done("The terms apply to each period that begins on or after " + Show.date(terms.since()) + ".", id);
    }

    record Place(@Nullable String address, int cycle) {}

    @PostMapping
    ModelAndView changePlace(@PathVariable long id, @Form Place form) {
        services.changeCycle(id, form.cycle());
        if (form.address() != null) {
            services.changeAddress(id, form.address());
        }
        return done("Service saved.", id);
    }

    @GetMapping("/meters")
    ModelAndView meters(@PathVariable long id, @RequestParam(required = false) @Nullable Long installation) {
        ServiceDetails details = services.get(id);
        return page("accounts/meters", details)
                .addObject(
                        "needs",
                        catalog.snapshot().of(details, details.service().billedThrough()))
                .addObject(
                        "old",
                        details.presentMeters().stream()
                                .filter(meter -> installation != null && meter.id() == installation)
                                .findFirst());
    }

    /** Takes one meter out, sets one, or does both. */
    record MeterChange(
            LocalDate date,
            @Nullable String old,
            @Nullable String meter,
            @Nullable BigDecimal multiplier,
            @Nullable Integer dials,
            Map<String, String> readings) {}

    @PostMapping("/meters")
    ModelAndView changeMeters(@PathVariable long id, @Form MeterChange form) {
        NewMeter set = new NewMeter(
                ReadingFields.read(form.readings(), "new", Objects.requireNonNullElse(form.meter(), "")),
                form.multiplier(),
                form.dials());
        if (form.old() == null) {
            meters.combine(id, form.date(), set);
            return done("Meter set.", id);
        }
        MeterReading removed = ReadingFields.read(form.readings(), "old", form.old());
        if (form.meter() == null) {
            meters.remove(id, form.date(), removed);
            return done("Meter removed.", id);
        }
        meters.exchange(id, new MeterExchange(form.date(), removed, set));
        return done("Meter exchanged.", id);
    }

    record Constants(
            String corrected,
            BigDecimal correctMultiplier,
            @Nullable Integer correctDials) {}

    @PostMapping("/constants")
    ModelAndView correctMeter(@PathVariable long id, @Form Constants form) {
        meters.correct(id, form.corrected(), form.correctMultiplier(), form.correctDials());
        return done("Meter corrected.", id);
    }

    private ModelAndView page(String template, ServiceDetails details) {
        return Pages.show(template, "frame", frames.of(details, ""), "details", details);
    }

    private static ModelAndView done(String message, long id) {
        return Pages.done(message, "/services/{id}", id);
    }
}
