package org.ratebook.office.projects;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.works.WorkType;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.payments.Cashiering;
import org.ratebook.office.payments.CounterPayment;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.projects.rules.ProjectPostings;
import org.ratebook.office.projects.sql.ProjectStore;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Money held for a project: advance payments, and design deposits credited to it. */
@Service
public class Advances {
    private final ProjectStore store;
    private final Projects projects;
    private final Cashiering cashiering;
    private final Ledger ledger;

    Advances(ProjectStore store, Projects projects, Cashiering cashiering, Ledger ledger) {
        this.store = store;
        this.projects = projects;
        this.cashiering = cashiering;
        this.ledger = ledger;
    }

    /** A design deposit that can be credited. */
    public record Deposit(Project project, Money amount, String clause) {}

    /** Takes a fee, advance or bond, or part of one. The same reference is taken once. */
    @Transactional
    public Payment pay(long id, CounterPayment typed, LocalDate today) {
        ProjectSnapshot snapshot = store.lock(id, today);
        boolean repeat = ledger.find("payment:" + typed.reference()).isPresent();
        Money payable = snapshot.payable();
        new MoneyChecks()
                .require(
                        repeat || typed.amount().compareTo(payable) <= 0,
                        "amount",
                        "This project asks for " + (payable.isZero() ? "no" : payable.display()) + " more in advance.",
                        "Take anything else as a payment on the account.")
                .refuseIfAny();
        Payment payment = cashiering.take(
                snapshot.project().accountId(), typed, NewPayment.Purpose.holdIn(ProjectPostings.HELD), today);
        if (!repeat) {
            String detail = payment.method().label() + ", receipt " + payment.id();
            store.add(
                    id,
                    ProjectEvent.of(payment.date(), ProjectEvent.Type.PAID, detail)
                            .moving(payment.amount(), Money.ZERO)
                            .by(payment.entryId(), payment.id()));
        } else if (snapshot.events().all().stream()
                .noneMatch(event -> Objects.equals(event.paymentId(), payment.id()))) {
            throw new Refusal(new Problem(
                    "reference",
                    "Receipt " + payment.id() + " has this id, and is for something else.",
                    "Use a new id."));
        }
        return payment;
    }

    /** The account's settled design deposits that this project, once contracted, is in time to use. */
    public List<Deposit> creditable(ProjectSnapshot snapshot, LocalDate day) {
        Project project = snapshot.project();
        Optional<LocalDate> contracted = snapshot.events().dayOf(ProjectEvent.Type.CONTRACTED);
        if (contracted.isEmpty() || !project.stage().isOpen() || snapshot.work().deposit() != null) {
            return List.of();
        }
        List<Deposit> deposits = new ArrayList<>();
        for (Project other : projects.ofAccount(project.accountId())) {
            if (other.stage() == ProjectStage.SETTLED && other.book().equals(project.book())) {
                ProjectSnapshot design = store.read(other.id(), day);
                WorkType.Deposit deposit = design.work().deposit();
                LocalDate until = design.quoter(Map.of()).creditUntil().orElse(LocalDate.MAX);
                Money left = design.events().charged();
                if (deposit != null && left.signum() > 0 && !contracted.get().isAfter(until)) {
                    deposits.add(new Deposit(other, left, deposit.clause()));
                }
            }
        }
        return deposits;
    }

    @Transactional
    public ProjectSnapshot credit(long id, ProjectRequests.DepositCredit request) {
        ProjectSnapshot snapshot = store.lock(id, request.date());
        snapshot.requireInOrder();
        Deposit deposit = creditable(snapshot, request.date()).stream()
                .filter(each -> each.project().id() == request.from())
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(
                                "Project " + request.from() + " has no design deposit that project " + id + " can use.",
                                "It must be a settled, unused deposit of the same account, and this contract must be in time."));
        Project design = deposit.project();
        String detail = "Design deposit of project " + design.id() + " credited to project " + id;
        long entry = ledger.post(
                Posting.of(ProjectPostings.key(design, "credited"), EntryKind.ADVANCE, request.date(), detail)
                        .account(design.accountId())
                        .clause(deposit.clause())
                        .move(ProjectPostings.earned(design), ProjectPostings.HELD, deposit.amount())
                        .build());
        store.add(
                design.id(),
                ProjectEvent.of(request.date(), ProjectEvent.Type.DEPOSIT_MOVED, detail)
                        .moving(Money.ZERO, deposit.amount().negated())
                        .by(entry, null));
        return store.add(
                id,
                ProjectEvent.of(request.date(), ProjectEvent.Type.DEPOSIT_CREDITED, detail)
                        .moving(deposit.amount(), Money.ZERO)
                        .by(entry, null));
    }
}
