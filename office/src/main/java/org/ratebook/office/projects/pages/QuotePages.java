package org.ratebook.office.projects.pages;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Contact;
import org.ratebook.office.accounts.NewAccount;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.projects.NewProject;
import org.ratebook.office.projects.Project;
import org.ratebook.office.projects.ProjectRequests;
import org.ratebook.office.projects.ProjectSnapshot;
import org.ratebook.office.projects.ProjectStage;
import org.ratebook.office.projects.Projects;
import org.ratebook.office.projects.sql.ProjectStore;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Listing projects, and making or revising a quote. */
@Controller
@Requires(Permission.SERVE_CUSTOMERS)
record QuotePages(
        ProjectStore store,
        Projects projects,
        Accounts accounts,
        Services services,
        TariffLibrary library,
        TransactionTemplate transaction,
        OfficeClock clock) {

    /** For a builder with no account, a name and class open one. Its mailing address defaults to the site's. */
    record QuoteForm(
            @Nullable String account,
            @Nullable String name,
            @Nullable AccountClass accountClass,
            @Nullable String mailingAddress,
            String book,
            String work,
            String address,
            LocalDate date,
            Map<String, String> inputs) {}

    @GetMapping("/projects")
    @Requires(Permission.VIEW)
    @MenuItem(section = Section.CONSTRUCTION, order = 20, label = "Projects")
    ModelAndView list(
            @RequestParam(required = false) @Nullable ProjectStage stage,
            @RequestParam(required = false) @Nullable LocalDate dueBy,
            Paging paging) {
        return Pages.show(
                "projects/list", "projects", store.list(stage, dueBy, paging), "stage", stage, "dueBy", dueBy);
    }

    @GetMapping("/projects/new")
    ModelAndView choose(
            @RequestParam(defaultValue = "") String account,
            @RequestParam(defaultValue = "") String book,
            @RequestParam(defaultValue = "") String work,
            @RequestParam(defaultValue = "") String address) {
        TariffCatalog catalog = library.catalog();
        Optional<ServiceDetails> served = accounts.find(account).stream()
                .flatMap(found -> services.ofAccount(found.id()).stream())
                .findFirst();
        String bookId =
                book.isEmpty() ? served.map(details -> details.service().book()).orElse("") : book;
        String site = address.isEmpty() ? served.map(ServiceDetails::address).orElse("") : address;
        if (work.isEmpty()) {
            List<Book> books = catalog.ids().stream()
                    .map(catalog::book)
                    .filter(each -> !each.works().isEmpty())
                    .toList();
            Book chosen = bookId.isEmpty() && !books.isEmpty() ? books.get(0) : catalog.book(bookId);
            return Pages.show("projects/choose", "books", books, "book", chosen, "account", account, "address", site);
        }
        return form(catalog.book(bookId), work, account, site, null);
    }

    @PostMapping("/projects")
    ModelAndView open(@Form QuoteForm form) {
        new MoneyChecks().notAfter(form.date(), clock.today()).refuseIfAny();
        Project project = Objects.requireNonNull(transaction.execute(status -> projects.open(new NewProject(
                accountOf(form), form.book(), form.work(), form.address(), form.date(), form.inputs()))));
        return Pages.done("The quote is made.", project.href());
    }

    @GetMapping("/projects/{id}/revise")
    ModelAndView revision(@PathVariable long id, @RequestParam(defaultValue = "") String work) {
        ProjectSnapshot snapshot = projects.snapshot(id, clock.today());
        Project project = snapshot.project();
        return form(
                library.book(project.book()),
                work.isEmpty() ? project.work() : work,
                project.account(),
                project.address(),
                snapshot);
    }

    @PostMapping("/projects/{id}/revise")
    ModelAndView revise(@PathVariable long id, @Form ProjectRequests.Revision revision) {
        new MoneyChecks().notAfter(revision.date(), clock.today()).refuseIfAny();
        return Pages.done("The quote is revised.", projects.revise(id, revision).href());
    }

    private static ModelAndView form(
            Book book, String work, String account, String address, @Nullable ProjectSnapshot revised) {
        return Pages.show(
                "projects/form", "book", book, "id", work, "account", account, "address", address, "revised", revised);
    }

    private String accountOf(QuoteForm form) {
        if (form.account() != null && form.name() == null) {
            return form.account();
        }
        if (form.account() != null || form.name() == null || form.accountClass() == null) {
            throw new Refusal(new Problem(
                    "account",
                    "It is not clear whose project this is.",
                    "Give either an account number, or a name and class for a new account."));
        }
        var contact = new Contact(Objects.requireNonNullElse(form.mailingAddress(), form.address()), null, null, false);
        return accounts.open(new NewAccount(null, form.name(), null, form.accountClass(), contact), form.date())
                .number();
    }
}
