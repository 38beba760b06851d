package org.ratebook.office.accounts.pages;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.AccountTimeline;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Contact;
import org.ratebook.office.accounts.Holders;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.sql.AccountSearch;
import org.ratebook.office.accounts.sql.AccountStore;
import org.ratebook.office.accounts.sql.PremisesStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.SearchResult;
import org.ratebook.office.platform.navigation.SearchSource;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Templates;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** The list of accounts, and an account's own tabs. */
@Controller
@Requires(Permission.VIEW)
record AccountPages(
        Accounts accounts,
        Holders holders,
        Services services,
        PremisesStore premises,
        AccountFrames frames,
        ChangeLog changes,
        OfficeClock clock,
        AccountStore store,
        AccountSearch search,
        AccountTimeline timeline,
        Templates templates)
        implements SearchSource {
    private static final int EVENTS_ON_OVERVIEW = 8;

    @GetMapping("/accounts")
    @MenuItem(section = Section.CUSTOMERS, order = 10, label = "Accounts")
    ModelAndView list(Paging paging) {
        return Pages.show("accounts/list", "accounts", store.list(paging));
    }

    @GetMapping("/accounts/{number}")
    ModelAndView overview(@PathVariable String number) {
        AccountFrame frame = frames.of(number, "");
        Account account = frame.account();
        return Pages.show("accounts/overview")
                .addObject("frame", frame)
                .addObject("services", services.ofAccount(account.id()))
                .addObject("panels", frames.panels(account))
                .addObject("templates", templates)
                .addObject("events", timeline.latest(account, EVENTS_ON_OVERVIEW));
    }

    @GetMapping("/accounts/{number}/timeline")
    ModelAndView timeline(@PathVariable String number, Paging paging) {
        AccountFrame frame = frames.of(number, "timeline");
        return Pages.show("accounts/timeline", "frame", frame, "events", timeline.of(frame.account(), paging));
    }

    @GetMapping("/accounts/{number}/details")
    ModelAndView details(@PathVariable String number, Paging paging) {
        AccountFrame frame = frames.of(number, "details");
        long id = frame.account().id();
        return Pages.show("accounts/details")
                .addObject("frame", frame)
                .addObject("holders", store.holders(id))
                .addObject("others", store.otherAccounts(id))
                .addObject("changes", changes.about("account", number, paging));
    }

    @GetMapping("/premises/{id}")
    ModelAndView premises(@PathVariable long id) {
        List<ServiceDetails> served = services.atPremises(id);
        return Pages.show("accounts/premises")
                .addObject("premises", premises.get(id))
                .addObject("services", served)
                .addObject(
                        "accounts",
                        accounts.byId(served.stream()
                                .mapToLong(details -> details.service().accountId())
                                .toArray()));
    }

    record Details(
            AccountClass accountClass,
            @Nullable String mailingAddress,
            @Nullable String phone,
            @Nullable String email,
            boolean paperless) {}

    @PostMapping("/accounts/{number}/details")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView changeDetails(@PathVariable String number, @Form Details form) {
        accounts.changeContact(
                number,
                new Contact(
                        Objects.requireNonNullElse(form.mailingAddress(), ""),
                        form.phone(),
                        form.email(),
                        form.paperless()));
        accounts.changeClass(number, form.accountClass());
        return done("Details saved.", number);
    }

    record NewHolder(String name, @Nullable String alsoHolds) {}

    @PostMapping("/accounts/{number}/holders")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView addHolder(@PathVariable String number, @Form NewHolder form) {
        holders.add(number, form.name(), form.alsoHolds(), clock.today());
        return done(form.name() + " now holds this account too.", number);
    }

    record Renaming(long holder, String newName) {}

    @PostMapping("/accounts/{number}/holders/rename")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView renameHolder(@PathVariable String number, @Form Renaming form) {
        holders.rename(number, form.holder(), form.newName());
        return done("Name changed.", number);
    }

    @PostMapping("/accounts/{number}/holders/{holder}/remove")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView removeHolder(@PathVariable String number, @PathVariable long holder) {
        holders.remove(number, holder, clock.today());
        return done("Holder removed.", number);
    }

    @Override
    public List<SearchResult> search(String text, int limit) {
        String typed = text.strip();
        return search.matches(typed, limit).stream()
                .map(match -> new SearchResult(
                        match.meter() == null ? "Account" : "Meter " + match.meter(),
                        match.name() + " (" + match.number() + ")",
                        match.address(),
                        AccountLinks.to(match.number()),
                        match.isExact(typed)))
                .toList();
    }

    private static ModelAndView done(String message, String number) {
        return Pages.done(message, "/accounts/{number}/details", number);
    }
}
