package org.ratebook.office.collections.pages;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.collections.CloseOfDay;
import org.ratebook.office.collections.CollectionsConfiguration;
import org.ratebook.office.collections.IssuedNotice;
import org.ratebook.office.collections.Notices;
import org.ratebook.office.collections.files.NoticePdfs;
import org.ratebook.office.collections.sql.ClosedDayStore;
import org.ratebook.office.collections.sql.NoticeStore;
import org.ratebook.office.collections.sql.WorklistQueries;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Reason;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The office's queues, its notices and close of day. */
@Controller
@Requires(Permission.VIEW)
record CollectionPages(
        WorklistQueries worklists,
        Notices notices,
        NoticePdfs pdfs,
        CloseOfDay closeOfDay,
        ClosedDayStore days,
        Settings settings,
        OfficeClock clock,
        NoticeStore store) {

    @GetMapping("/collections")
    @MenuItem(section = Section.COLLECTIONS, order = 10, label = "Past due")
    ModelAndView due(Paging paging) {
        return Pages.show("collections/tasks", "tasks", worklists.tasks(paging));
    }

    @GetMapping("/collections/under-notice")
    ModelAndView underNotice(Paging paging) {
        return Pages.show("collections/underNotice", "accounts", worklists.underNotice(paging));
    }

    @GetMapping("/collections/closed")
    ModelAndView closedDebts(Paging paging) {
        return Pages.show("collections/closedDebts", "debts", worklists.closedDebts(paging))
                .addObject("batches", worklists.batches(clock.today()));
    }

    @GetMapping("/notices")
    @MenuItem(section = Section.COLLECTIONS, order = 12, label = "Notices")
    ModelAndView notices(@RequestParam(required = false) @Nullable LocalDate day, Paging paging) {
        LocalDate shown = requireNonNullElse(day, clock.today());
        return Pages.show("collections/notices", "notices", store.sentBy(shown, paging), "day", shown);
    }

    @GetMapping("/notices/mail")
    ResponseEntity<Resource> mail(@RequestParam LocalDate day) {
        return pdfs.mailOf(day);
    }

    @GetMapping("/notices/{id}")
    ModelAndView notice(@PathVariable long id) {
        IssuedNotice notice = notices.get(id);
        return Pages.show("collections/notice", "notice", notice)
                .addObject("wording", pdfs.wording(notice))
                .addObject(
                        "untranslated",
                        settings.text(CollectionsConfiguration.TRANSLATIONS).isBlank());
    }

    @GetMapping("/notices/{id}/pdf")
    ResponseEntity<byte[]> pdf(@PathVariable long id) {
        return Downloads.pdf("notice-" + id + ".pdf", pdfs.pdf(id));
    }

    @PostMapping("/notices/{id}/withdraw")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView withdraw(@PathVariable long id, @Form Reason why) {
        notices.withdraw(id, why.reason(), clock.today());
        return Pages.done("Notice withdrawn.", "/notices/{id}", id);
    }

    @GetMapping("/close-of-day")
    @MenuItem(section = Section.COLLECTIONS, order = 90, label = "Close of day")
    ModelAndView closeOfDay(Paging paging) {
        return Pages.show(
                        "collections/closeOfDay",
                        "closedThrough",
                        days.closedThrough().orElse(null))
                .addObject("nightly", settings.flag(CollectionsConfiguration.NIGHTLY))
                .addObject("setAside", closeOfDay.setAside(paging))
                .addObject("unpriced", worklists.unpricedReturns());
    }

    @PostMapping("/close-of-day")
    @Requires(Permission.RUN_BILLS)
    ModelAndView close(@Form CloseOfDay.CloseRequest request) {
        return Pages.redirect("/tasks/{id}", closeOfDay.start(request.noLaterThan(clock.today())));
    }
}
