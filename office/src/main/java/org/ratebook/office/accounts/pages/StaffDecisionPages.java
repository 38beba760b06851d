package org.ratebook.office.accounts.pages;

import java.util.List;
import org.ratebook.engine.book.Coverage;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.StaffDecisions;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.sql.StaffDecisionStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Option;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** An account's decisions, and the form that records one. */
@Controller
@Order(10)
@Requires(Permission.VIEW)
record StaffDecisionPages(
        StaffDecisions decisions,
        StaffDecisionStore store,
        AccountFrames frames,
        TariffLibrary library,
        OfficeClock clock)
        implements AccountExtension {

    @GetMapping(Coverage.DECISIONS_PAGE)
    ModelAndView show(@PathVariable String number, @RequestParam(defaultValue = "") String book, Paging paging) {
        AccountFrame frame = frames.of(number, "timeline");
        TariffCatalog catalog = library.catalog();
        List<String> books = decisions.books(frame.account());
        String chosen = books.contains(book) ? book : books.get(0);
        List<Option> clauses = Option.of(
                StaffDecisions.clauses(catalog.book(chosen)),
                Coverage.Entry::clause,
                entry -> entry.clause() + ": " + entry.says());
        return Pages.show("accounts/decisions")
                .addObject("frame", frame)
                .addObject("decisions", store.of(frame.account(), paging))
                .addObject(
                        "books",
                        Option.of(books, id -> id, id -> catalog.book(id).name()))
                .addObject("book", chosen)
                .addObject("clauses", clauses);
    }

    @PostMapping(Coverage.DECISIONS_PAGE)
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView record(@PathVariable String number, @Form StaffDecisions.NewDecision form) {
        decisions.record(number, form, clock.today());
        return Pages.done("The decision is recorded.", Coverage.DECISIONS_PAGE, number);
    }

    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        return store.of(account, Paging.first(limit)).items().stream()
                .map(made -> new TimelineEntry(
                        made.decidedOn(),
                        "Decision under " + made.clause(),
                        made.decision(),
                        null,
                        AccountLinks.to(account, "decisions")))
                .toList();
    }
}
