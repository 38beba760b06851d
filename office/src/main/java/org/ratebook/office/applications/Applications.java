package org.ratebook.office.applications;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.applications.ApplicantRules;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Deadline;
import org.ratebook.engine.formula.Input;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.applications.sql.ApplicationStore;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Takes and amends applications, and records notices of changed equipment. An amendment needs a new approval. */
@Component
public class Applications {
    private final ApplicationStore store;
    private final TariffLibrary library;
    private final Accounts accounts;
    private final Services services;

    Applications(ApplicationStore store, TariffLibrary library, Accounts accounts, Services services) {
        this.store = store;
        this.library = library;
        this.accounts = accounts;
        this.services = services;
    }

    /** A notice that was received on {@code date}, of a change made or to be made on {@code changeOn}. */
    public record NewEquipmentNotice(long serviceId, LocalDate date, LocalDate changeOn, String description) {}

    /** A notice on record; {@code dueOn} is null where the book sets no time. */
    public record EquipmentNotice(
            LocalDate receivedOn,
            LocalDate changeOn,
            String description,
            @Nullable LocalDate dueOn,
            @Nullable String clause) {

        /** Whether the notice met its deadline, in words. */
        public String timeliness() {
            return dueOn == null
                    ? "The book sets no time"
                    : (receivedOn.isAfter(dueOn) ? "Late" : "In time") + ": due by " + Show.date(dueOn) + " (" + clause
                            + ")";
        }
    }

    @Transactional
    public Application take(NewApplication request, LocalDate today) {
        Application.Details details = checked(library.book(request.book()), request.details(), today);
        Account account = account(request, today);
        if (store.ofAccount(account.id()).stream()
                .anyMatch(other -> other.closedOn() == null
                        && other.book().equals(request.book())
                        && other.address().equalsIgnoreCase(details.address()))) {
            throw new Refusal("The account already has an open application for that address.", "Amend that one.");
        }
        String earlier = request.earlierAccount() != null ? request.earlierAccount() : request.account();
        Long earlierId =
                earlier == null ? null : existing("earlierAccount", earlier).id();
        Application application = store.get(store.add(account.id(), earlierId, request.book(), details, today));
        accounts.log(account.id(), "Took " + application.title() + " for " + details.address());
        return application;
    }

    /** Exceptions to the service's limits lapse, since they were made for the old answers. */
    @Transactional
    public Application amend(long id, Application.Details amended) {
        Application application = reopen(id, "Amended");
        Application.Details details = checked(library.book(application.book()), amended, application.appliedOn());
        store.setDetails(id, details);
        store.removeLimitClearances(id);
        return store.get(id);
    }

    @Transactional
    public Application addEquipment(long id, Application.Apparatus piece) {
        Application application = reopen(id, "Added " + piece.name() + " to");
        Map<String, Input> asked = ApplicantRules.equipmentQuestions(library.book(application.book()), piece.kind());
        store.addEquipment(
                id, piece.kind(), piece.name(), ApplicationQuestions.accepted("answers", asked, piece.answers()));
        return store.get(id);
    }

    @Transactional
    public Application removeEquipment(long id, long piece) {
        reopen(id, "Removed equipment from");
        if (!store.removeEquipment(id, piece)) {
            throw new NotFound("Equipment " + piece);
        }
        return store.get(id);
    }

    /** Records a customer's written notice of changed equipment, with the book's deadline for it. */
    @Transactional
    public EquipmentNotice recordEquipmentNotice(String number, NewEquipmentNotice notice, LocalDate today) {
        Account account = accounts.get(number);
        var service = services.get(notice.serviceId()).service();
        new MoneyChecks()
                .notAfter(notice.date(), today)
                .require(
                        service.accountId() == account.id(),
                        "serviceId",
                        "That service is on another account.",
                        "Choose one of this account's.")
                .refuseIfAny();
        Optional<Deadline> due = ApplicantRules.changeNoticeBy(
                library.edition(service.book()).context(Words.of(account.accountClass()), notice.changeOn()));
        accounts.log(account.id(), "Recorded notice of changed equipment: " + notice.description());
        return store.addEquipmentNotice(account.id(), notice, due);
    }

    private Application reopen(long id, String change) {
        Application application = store.lockOpen(id);
        if (!application.amendable()) {
            throw new Refusal(
                    "The connection has been ordered.", "Cancel field order " + application.orderId() + " first.");
        }
        store.reopen(id);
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
