package org.ratebook.office.accounts.sql;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.Names;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Coverage;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.DateChecks;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.StaffDecision;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountLinks;
import org.ratebook.office.accounts.pages.TimelineEntry;
import org.ratebook.office.accounts.rules.FieldRefusals;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the decisions that a tariff leaves to staff and that no other page records, and shows them on the timeline. */
@Component
@Order(10)
public class StaffDecisions implements AccountExtension {
    private static final int MOST_CHARACTERS = 2000;
    private static final String COLUMNS = "id, book, clause, subject, decided_on, decision, reason, recorded_by";

    private final SqlClient jdbc;
    private final Accounts accounts;
    private final Services services;
    private final TariffLibrary library;
    private final ActingUser user;

    StaffDecisions(SqlClient jdbc, Accounts accounts, Services services, TariffLibrary library, ActingUser user) {
        this.jdbc = jdbc;
        this.accounts = accounts;
        this.services = services;
        this.library = library;
        this.user = user;
    }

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
        requireWords("decision", decision.decision());
        requireWords("reason", decision.reason());
        accounts.log(account.id(), "Recorded a decision under " + clause.clause());
        return jdbc.one(
                StaffDecision.class,
                """
                insert into staff_decision (account_id, book, clause, subject, decided_on, decision, reason, recorded_by)
                values (?, ?, ?, ?, ?, ?, ?, ?) returning
                """ + COLUMNS,
                account.id(),
                decision.book(),
                clause.clause(),
                clause.says(),
                decision.date(),
                decision.decision(),
                decision.reason(),
                user.name());
    }

    /** Newest first. */
    public Paged<StaffDecision> of(Account account, Paging paging) {
        return paging.fetch(
                jdbc.sql("select " + COLUMNS + " from staff_decision where account_id = :account"
                                + " order by decided_on desc, id desc limit :limit offset :offset")
                        .param("account", account.id()),
                StaffDecision.class);
    }

    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        return of(account, Paging.first(limit)).items().stream()
                .map(made -> new TimelineEntry(
                        made.decidedOn(),
                        "Decision under " + made.clause(),
                        made.decision(),
                        null,
                        AccountLinks.to(account, "decisions")))
                .toList();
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

    private static void requireWords(String field, String text) {
        if (text.isBlank() || text.length() > MOST_CHARACTERS) {
            throw FieldRefusals.of(
                    field,
                    "The " + field + " needs 1 to " + MOST_CHARACTERS + " characters.",
                    "Put it in a sentence or two.");
        }
    }
}
