package org.ratebook.office.applications;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.schedules.Eligibility;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.applications.sql.ApplicationStore;
import org.ratebook.office.deposits.CreditChecks;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.SecurityDeposits;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.Words;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Approves, refuses and withdraws applications, and clears their requirements. */
@Component
public class ApplicationDecisions {
    private final ApplicationStore store;
    private final ApplicationAssessments assessments;
    private final TariffLibrary library;
    private final Accounts accounts;
    private final CreditChecks credit;
    private final SecurityDeposits deposits;
    private final FieldOrders orders;

    ApplicationDecisions(
            ApplicationStore store,
            ApplicationAssessments assessments,
            TariffLibrary library,
            Accounts accounts,
            CreditChecks credit,
            SecurityDeposits deposits,
            FieldOrders orders) {
        this.store = store;
        this.assessments = assessments;
        this.library = library;
        this.accounts = accounts;
        this.credit = credit;
        this.deposits = deposits;
        this.orders = orders;
    }

    /** The requirement to clear, and what was seen or why the exception is made. */
    public record Clearing(String item, String reason) {}

    /** Also decides credit and requests any deposit. An unpaid deposit from before an amendment is waived. */
    @Transactional
    public Application approve(long id, Application.Approval approval, LocalDate today) {
        Application application = store.lockOpen(id);
        ApplicationAssessment assessment = assessments.of(id, today);
        Book book = library.book(application.book());
        String name = book.schedule(approval.schedule()).name();
        MoneyChecks checks = new MoneyChecks()
                .require(
                        application.status() == Application.Status.RECEIVED,
                        "",
                        "It is already approved.",
                        "Amend it to approve it again.")
                .require(
                        approval.cycle() >= 1 && approval.cycle() <= 28,
                        "cycle",
                        "There is no cycle " + approval.cycle() + ".",
                        "Give a read day from 1 to 28.");
        assessment.barsToApproval().forEach(bar -> checks.require(false, "", bar.toString(), ""));
        assessment.lacking().forEach(lack -> checks.require(false, "", lack, ""));
        assessment.schedules().stream()
                .filter(choice -> choice.id().equals(approval.schedule()))
                .forEach(choice -> checks.require(
                        choice.qualifies(),
                        "",
                        "The answers do not qualify for " + name + ": " + choice.says() + " (" + choice.clause() + ").",
                        "Choose another schedule."));
        checks.refuseIfAny();

        Map<String, String> inputs = new HashMap<>(assessment.details().answers());
        Map<String, Input> kept = ScheduleCatalog.inputsOf(book, approval.schedule());
        kept.putAll(Eligibility.questions(book, approval.schedule()));
        inputs.keySet().retainAll(kept.keySet());
        inputs.putAll(ApplicationQuestions.accepted(
                "inputs", ApplicationQuestions.ofSchedule(book, approval.schedule()), approval.inputs()));
        application.depositIds().stream()
                .map(deposits::get)
                .filter(earlier -> earlier.state().isOpen() && earlier.held().isZero())
                .forEach(earlier -> deposits.waive(earlier.id(), application.title() + " was amended", today));
        long[] asked = credit
                .decide(
                        application.accountId(),
                        assessments.applicant(application, assessment.details()),
                        "application:" + id + ":" + application.revision(),
                        today)
                .stream()
                .mapToLong(Deposit::id)
                .toArray();
        store.approve(id, approval, inputs, asked, today);
        accounts.log(application.accountId(), "Approved " + application.title() + " under " + name);
        return store.get(id);
    }

    /** Records that staff have confirmed a prerequisite. */
    @Transactional
    public void confirm(long id, Clearing clearing, LocalDate today) {
        clear(id, clearing, false, today);
    }

    /** Waives a requirement, if the book allows an exception to it. */
    @Transactional
    public void waive(long id, Clearing clearing, LocalDate today) {
        clear(id, clearing, true, today);
    }

    /** Refuses the application, citing every ground that applies. At least one must. */
    @Transactional
    public Application refuse(long id, LocalDate today) {
        Application application = store.lockOpen(id);
        List<String> grounds = assessments.of(id, today).groundsToRefuse().stream()
                .map(Objection::toString)
                .toList();
        if (grounds.isEmpty()) {
            throw new Refusal(
                    "None of the book's grounds for refusal holds.", "If one does, amend the answers to say so.");
        }
        return close(application, Application.Status.REFUSED, grounds, today);
    }

    @Transactional
    public Application withdraw(long id, String reason, LocalDate today) {
        new MoneyChecks().reason(reason).refuseIfAny();
        return close(store.lockOpen(id), Application.Status.WITHDRAWN, List.of(reason), today);
    }

    private void clear(long id, Clearing clearing, boolean waived, LocalDate today) {
        Application application = store.lockOpen(id);
        ApplicationAssessment assessment = assessments.of(id, today);
        ApplicationRequirement requirement = assessment.requirements().stream()
                .filter(candidate -> candidate.item().equals(clearing.item()) && !candidate.satisfied())
                .findFirst()
                .orElseThrow(
                        () -> new Refusal("Nothing of that name is outstanding.", "Look at the application again."));
        new MoneyChecks()
                .reason(clearing.reason())
                .require(
                        waived || requirement.confirmable(),
                        "",
                        "Staff cannot confirm this: " + requirement.says() + ".",
                        "")
                .require(
                        !waived || requirement.waivedBy() != null,
                        "",
                        requirement.clause() + " allows no exception.",
                        "")
                .refuseIfAny();
        store.addClearance(id, clearing, waived, today);
        accounts.log(
                application.accountId(),
                application.title() + (waived ? ", made an exception to: " : ", confirmed: ") + requirement.says()
                        + ". " + clearing.reason());
    }

    /** Waives the application's deposits: anything paid goes to open charges, and the rest is refunded. */
    private Application close(
            Application application, Application.Status status, List<String> reasons, LocalDate today) {
        String why = application.title() + " was " + Words.of(status);
        if (application.orderId() != null) {
            orders.cancel(application.orderId(), today, why);
        }
        application.depositIds().stream()
                .filter(id -> deposits.get(id).state().isLive())
                .forEach(id -> deposits.waive(id, why, today));
        store.close(application.id(), status, reasons, today);
        accounts.log(application.accountId(), why + ": " + String.join("; ", reasons));
        return store.get(application.id());
    }
}
