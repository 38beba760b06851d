package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.Names;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Coverage;
import org.ratebook.office.accounts.rules.FieldRefusals;
import org.ratebook.office.accounts.sql.StaffDecisionStore;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Records the decisions that a tariff leaves to staff and that no other page records. */
@Component
public class StaffDecisions {
    private static final int MOST_CHARACTERS = 2000;

    private final Accounts accounts;
    private final Services services;
    private final TariffLibrary library;
    private final StaffDecisionStore store;

    StaffDecisions(Accounts accounts, Services services, TariffLibrary library, StaffDecisionStore store) {
        this.accounts = accounts;
        this.services = services;
        this.library = library;
        this.store = store;
    }

    /**
     * What staff decided for an account under a clause that leaves the matter to them. It is never changed: a later
     * decision supersedes it.
     *
     * @param subject what the book's index said of the clause at the time
     */
    public record StaffDecision(
            long id,
            String book,
            String clause,
            String subject,
            LocalDate decidedOn,
            String decision,
            String reason,
            String recordedBy) {}

    public record NewDecision(String book, String clause, LocalDate date, String decision, String reason) {}

    /** The clauses of a book whose decisions are kept here. */
    public static List<Coverage.Entry> clauses(Book book) {
        return Coverage.of(book).entries().stream()
                .filter(entry -> entry.at().contains(Coverage.DECISIONS_PAGE))
                .toList();
    }

    /** The books of an account's services, or all of them for an applicant who has no service yet. */
    public List<String> books(Account account) {
        List<String> served = services.ofAccount(account.id()).stream()
                .map(details -> details.service().book())
                .distinct()
                .toList();
        return served.isEmpty() ? library.ids() : served;
    }

    @Transactional
    public StaffDecision record(String number, NewDecision decision, LocalDate today) {
        Account account = accounts.get(number);
        Coverage.Entry clause = clause(account, decision);
        DateChecks.requireBetween("date", decision.date(), "The account was opened", account.openedOn(), today);
        requireText("decision", decision.decision());
        requireText("reason", decision.reason());
        accounts.log(account.id(), "Recorded a decision under " + clause.clause());
        return store.add(account, clause, decision);
    }

    private Coverage.Entry clause(Account account, NewDecision decision) {
        List<String> books = books(account);
        if (!books.contains(decision.book())) {
            throw FieldRefusals.of(
                    "book",
                    "Account " + account.number() + " is not served under '" + decision.book() + "'.",
                    Names.suggest(decision.book(), books));
        }
        List<Coverage.Entry> clauses = clauses(library.book(decision.book()));
        return clauses.stream()
                .filter(entry -> entry.clause().equals(decision.clause()))
                .findFirst()
                .orElseThrow(() -> FieldRefusals.of(
                        "clause",
                        "'" + decision.clause() + "' is not a clause whose decisions are recorded here.",
                        "Choose one from the book's coverage whose page is " + Coverage.DECISIONS_PAGE + "."));
    }

    private static void requireText(String field, String text) {
        if (text.isBlank() || text.length() > MOST_CHARACTERS) {
            throw FieldRefusals.of(
                    field,
                    "The " + field + " needs 1 to " + MOST_CHARACTERS + " characters.",
                    "Put it in a sentence or two.");
        }
    }
}
