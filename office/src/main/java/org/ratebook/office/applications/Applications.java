package org.ratebook.office.applications;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.applications.ApplicantRules;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.Input;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.applications.sql.ApplicationStore;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Takes applications and amends them. An amended one must be approved again. */
@Component
public class Applications {
    private final SqlClient jdbc;
    private final ApplicationStore rows;
    private final TariffLibrary library;
    private final Accounts accounts;
    private final ActingUser user;

    Applications(SqlClient jdbc, ApplicationStore rows, TariffLibrary library, Accounts accounts, ActingUser user) {
        this.jdbc = jdbc;
        this.rows = rows;
        this.library = library;
        this.accounts = accounts;
        this.user = user;
    }

    @Transactional
    public Application take(NewApplication request, LocalDate today) {
        Application.Details details = checked(library.book(request.book()), request.details(), today);
        Account account = account(request, today);
        if (rows.ofAccount(account.id()).stream()
                .anyMatch(other -> other.closedOn() == null
                        && other.book().equals(request.book())
                        && other.address().equalsIgnoreCase(details.address()))) {
            throw new Refusal("The account already has an open application for that address.", "Amend that one.");
        }
        String earlier = request.earlierAccount() != null ? request.earlierAccount() : request.account();
        Long earlierId =
                earlier == null ? null : existing("earlierAccount", earlier).id();
        Application application = rows.get(jdbc.sql("""
                insert into application (account_id, earlier_account_id, book, address, applied_on, wanted_on, taken_by, particulars, answers)
                values (?, ?, ?, ?, ?, ?, ?, ?::jsonb, ?::jsonb) returning id""")
                .params(Arrays.asList(
                        account.id(),
                        earlierId,
                        request.book(),
                        details.address(),
                        today,
                        details.wantedOn(),
                        user.name(),
                        rows.write(details.particulars()),
                        rows.write(details.answers())))
                .query(Long.class)
                .single());
        accounts.log(account.id(), "Took " + application.title() + " for " + details.address());
        return application;
    }

    /** Exceptions to the service's limits lapse, since they were made for the old answers. */
    @Transactional
    public Application amend(long id, Application.Details amended) {
        Application application = reopen(id, "Amended");
        Application.Details details = checked(library.book(application.book()), amended, application.appliedOn());
        jdbc.update(
                "update application set address = ?, wanted_on = ?, particulars = ?::jsonb, answers = ?::jsonb where id = ?",
                details.address(),
                details.wantedOn(),
                rows.write(details.particulars()),
                rows.write(details.answers()),
                id);
        jdbc.update("delete from application_clearance where application_id = ? and item like 'limit:%'", id);
        return rows.get(id);
    }

    @Transactional
    public Application addEquipment(long id, Application.Apparatus piece) {
        Application application = reopen(id, "Added " + piece.name() + " to");
        Map<String, Input> asked = ApplicantRules.equipmentQuestions(library.book(application.book()), piece.kind());
        jdbc.update(
                "insert into application_equipment (application_id, kind, name, answers) values (?, ?, ?, ?::jsonb)",
                id,
                piece.kind(),
                piece.name(),
                rows.write(ApplicationQuestions.accepted("answers", asked, piece.answers())));
        return rows.get(id);
    }

    @Transactional
    public Application removeEquipment(long id, long piece) {
        reopen(id, "Removed equipment from");
        if (jdbc.update("delete from application_equipment where application_id = ? and id = ?", id, piece) == 0) {
            throw new NotFound("Equipment " + piece);
        }
        return rows.get(id);
    }

    private Application reopen(long id, String change) {
        Application application = rows.lockOpen(id);
        if (!application.amendable()) {
            throw new Refusal(
                    "The connection has been ordered.", "Cancel field order " + application.orderId() + " first.");
        }
        jdbc.update(
                "update application set status = 'received', revision = revision + 1, schedule = null, approved_on = null where id = ?",
                id);
        accounts.log(application.accountId(), change + " " + application.title());
        return application;
    }

    private Account account(NewApplication request, LocalDate today) {
        if (request.account() != null && request.customer() == null) {
            return existing("account", request.account());
        }
        if (request.customer() != null && request.account() == null) {
            return accounts.open(request.customer(), today);
        }
        throw new Refusal(
                "An application is for an existing account or for a new customer.", "Give exactly one of them.");
    }

    private Account existing(String field, String number) {
        return accounts.find(number)
                .orElseThrow(() ->
                        new Refusal(new Problem(field, "There is no account " + number + ".", "Check the number.")));
    }

    private static Application.Details checked(Book book, Application.Details details, LocalDate appliedOn) {
        MoneyChecks checks = new MoneyChecks()
                .require(!details.address().isBlank(), "address", "The premises have no address.", "Give one.")
                .require(
                        !details.wantedOn().isBefore(appliedOn),
                        "wantedOn",
                        "That is before the application.",
                        "Give " + appliedOn + " or later.");
        ApplicantRules.faultsIn(book, details.particulars())
                .forEach(fault -> checks.require(false, "particulars." + fault.where(), fault.cause(), fault.remedy()));
        checks.refuseIfAny();
        return new Application.Details(
                details.address(),
                details.wantedOn(),
                details.particulars(),
                ApplicationQuestions.accepted(
                        "answers", ApplicationQuestions.of(book).all(), details.answers()));
    }
}
