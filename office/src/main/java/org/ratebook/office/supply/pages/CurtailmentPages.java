package org.ratebook.office.supply.pages;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.supply.CurtailmentAllocation;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Option;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.supply.Curtailment;
import org.ratebook.office.supply.Curtailments;
import org.ratebook.office.supply.files.SupplyPdfs;
import org.ratebook.office.supply.sql.CurtailmentStore;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/curtailments")
@Requires(Permission.VIEW)
record CurtailmentPages(
        Curtailments curtailments, CurtailmentStore store, SupplyPdfs pdfs, TariffLibrary library, OfficeClock clock) {
    @GetMapping
    @MenuItem(section = Section.METERS, order = 80, label = "Curtailments")
    ModelAndView list(Paging paging) {
        TariffCatalog catalog = library.catalog();
        List<Option> books = catalog.ids().stream()
                .map(catalog::book)
                .filter(book -> book.supply().curtailment() != null)
                .map(book -> new Option(
                        book.id(),
                        book.name() + " (" + CurtailmentAllocation.terms(book).unit() + ")"))
                .toList();
        return Pages.show("supply/curtailments", "curtailments", store.list(paging), "books", books);
    }

    record Declaration(
            String book,
            String reason,
            LocalDate startsOn,
            @Nullable LocalDate lastDay,
            BigDecimal available,
            @Nullable String servedFirst) {}

    @PostMapping
    @Requires(Permission.APPROVE)
    ModelAndView declare(@Form Declaration form) {
        List<String> first = Pattern.compile("[\\s,;]+")
                .splitAsStream(Objects.requireNonNullElse(form.servedFirst(), ""))
                .filter(number -> !number.isEmpty())
                .toList();
        Curtailment declared = curtailments.declare(new Curtailment.Request(
                form.book(), form.reason(), form.startsOn(), form.lastDay(), form.available(), first));
        return Pages.done("The supply is shared out. Now give notice.", "/curtailments/{id}", declared.id());
    }

    @GetMapping("/{id}")
    ModelAndView show(@PathVariable long id, Paging paging) {
        Curtailment curtailment = store.get(id);
        return Pages.show("supply/curtailment")
                .addObject("curtailment", curtailment)
                .addObject("book", library.book(curtailment.book()))
                .addObject("priorities", store.priorities(id))
                .addObject("shares", store.shares(id, paging));
    }

    @GetMapping("/{id}/services/{service}")
    ModelAndView share(@PathVariable long id, @PathVariable long service) {
        Curtailment curtailment = store.get(id);
        return Pages.show("supply/share")
                .addObject("curtailment", curtailment)
                .addObject("book", library.book(curtailment.book()))
                .addObject("share", store.share(id, service));
    }

    @GetMapping("/{id}/notices")
    ResponseEntity<Resource> notices(@PathVariable long id) {
        Curtailment curtailment = store.get(id);
        if (store.cutAfter(id, 0).isEmpty()) {
            throw new Refusal("Nobody has to use less in this curtailment.", "");
        }
        return Downloads.large(
                "curtailment-" + id + ".pdf", MediaType.APPLICATION_PDF, out -> pdfs.notices(curtailment, out));
    }

    @GetMapping("/{id}/services/{service}/notice")
    ResponseEntity<byte[]> notice(@PathVariable long id, @PathVariable long service) {
        return Downloads.pdf("curtailment-" + id + "-" + service + ".pdf", pdfs.notice(id, service));
    }

    @PostMapping("/{id}/notices")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView tell(@PathVariable long id, @Form Curtailments.NoticeGiven form) {
        return Pages.done(
                "Recorded " + Words.count(curtailments.recordNotice(id, form, clock.today()), "notice") + ".",
                "/curtailments/{id}",
                id);
    }

    @PostMapping("/{id}/services/{service}/violations")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView violation(@PathVariable long id, @PathVariable long service, @Form Curtailments.Found form) {
        Curtailments.Violation violation = curtailments.recordViolation(id, service, form, clock.today());
        return Pages.done(
                "Recorded as violation " + violation.number() + ". " + violation.consequence(),
                "/curtailments/{id}/services/{service}",
                id,
                service);
    }

    @PostMapping("/{id}/end")
    @Requires(Permission.APPROVE)
    ModelAndView end(@PathVariable long id, @Form Curtailments.Ending form) {
        curtailments.end(id, form.lastDay());
        return Pages.done("Its last day is " + Show.date(form.lastDay()) + ".", "/curtailments/{id}", id);
    }
}
