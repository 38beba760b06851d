package org.ratebook.office.projects;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.quoting.Quote;
import org.ratebook.engine.quoting.QuoteQuestions;
import org.ratebook.engine.quoting.Quoter;
import org.ratebook.engine.works.ProjectStep;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.Words;
import org.ratebook.office.projects.rules.QuoteAnswers;
import org.ratebook.office.projects.sql.ProjectStore;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Makes quotes, finds projects, and says whether one lets a service be connected. */
@Service
public class Projects {
    private final ProjectStore store;
    private final Accounts accounts;
    private final TariffLibrary library;
    private final Balances balances;

    Projects(ProjectStore store, Accounts accounts, TariffLibrary library, Balances balances) {
        this.store = store;
        this.accounts = accounts;
        this.library = library;
        this.balances = balances;
    }

    /** Quotes by the book as it now stands, which the project keeps. A quote that fails a test is kept too. */
    @Transactional
    public Project open(NewProject asked) {
        return quote(null, asked);
    }

    /** Revises the quote before the contract. Decisions on the earlier quote lapse; payments and other steps remain. */
    @Transactional
    public Project revise(long id, ProjectRequests.Revision revision) {
        ProjectSnapshot snapshot = store.lock(id, revision.date());
        snapshot.require("revise the quote", ProjectStage.QUOTED);
        snapshot.requireInOrder();
        Project old = snapshot.project();
        return quote(
                id,
                new NewProject(
                        old.account(),
                        old.book(),
                        revision.work(),
                        revision.address(),
                        revision.date(),
                        revision.inputs()));
    }

    /** The project with its quote and events on a day. */
    public ProjectSnapshot snapshot(long id, LocalDate day) {
        return store.read(id, day);
    }

    /** Newest first. */
    public List<Project> ofAccount(long accountId) {
        return store.ofAccount(accountId);
    }

    /** Why the project blocks connecting service on this day; empty once it is paid, built and cleared. */
    public List<Objection> beforeConnection(long id, LocalDate day) {
        ProjectSnapshot snapshot = store.read(id, day);
        Project project = snapshot.project();
        String clause = snapshot.work().clause();
        if (project.stage() == ProjectStage.CANCELLED || project.stage() == ProjectStage.ENDED) {
            return List.of(new Objection("Project " + id + " is " + Words.of(project.stage()), clause));
        }
        List<Objection> objections = new ArrayList<>(snapshot.objections(ProjectStep.Gate.CONNECTION));
        if (snapshot.events()
                .dayOf(ProjectEvent.Type.COMPLETED)
                .orElse(LocalDate.MAX)
                .isAfter(day)) {
            objections.add(new Objection("The work of project " + id + " is not complete", clause));
        }
        for (ProjectEvent back : snapshot.events().of(ProjectEvent.Type.CHARGED_BACK)) {
            if (balances.unpaid(project.accountId(), day).stream()
                    .anyMatch(item -> Objects.equals(item.entryId(), back.entryId()))) {
                objections.add(new Objection("A reversed payment for project " + id + " is not made good", clause));
            }
        }
        return objections;
    }

    private Project quote(@Nullable Long id, NewProject asked) {
        Account account = accounts.find(asked.account())
                .orElseThrow(() -> new Refusal(new Problem(
                        "account", "There is no account " + asked.account() + ".", "Check the number, or open one.")));
        Edition edition = library.edition(asked.book());
        Map<String, String> answers =
                QuoteAnswers.to(new QuoteQuestions(edition.book(), asked.work()).toQuote(), asked.inputs());
        Quote quote = new Quoter(
                        edition.context(Words.of(account.accountClass()), asked.date())
                                .withInputs(answers),
                        asked.work())
                .quote();
        new MoneyChecks()
                .fitsTheLedger("", quote.total().abs().plus(quote.bond()))
                .require(!asked.address().isBlank(), "address", "No address is given.", "Say where the work is.")
                .refuseIfAny();
        long stored = store.quote(id, account, edition, asked, answers);
        String detail = quote.name() + ", " + quote.total().display() + (quote.qualifies() ? "" : "; fails a test");
        return store.add(
                        stored,
                        ProjectEvent.of(
                                asked.date(),
                                id == null ? ProjectEvent.Type.QUOTED : ProjectEvent.Type.REVISED,
                                detail))
                .project();
    }
}
