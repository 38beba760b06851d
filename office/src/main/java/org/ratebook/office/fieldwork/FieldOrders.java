package org.ratebook.office.fieldwork;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.fieldwork.rules.MeterChanges;
import org.ratebook.office.fieldwork.sql.FieldOrderStore;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Opens, completes and cancels field orders. */
@Service
public class FieldOrders {

    private final FieldOrderStore store;
    private final Services services;
    private final Accounts accounts;
    private final Ledger ledger;
    private final MeterChanges meterChanges;
    private final ActingUser user;
    private final ObjectProvider<FieldOrderHook> hooks;
    private final Moves moves;

    FieldOrders(
            FieldOrderStore store,
            Services services,
            Accounts accounts,
            Ledger ledger,
            MeterChanges meterChanges,
            ActingUser user,
            ObjectProvider<FieldOrderHook> hooks,
            Moves moves) {
        this.store = store;
        this.services = services;
        this.accounts = accounts;
        this.ledger = ledger;
        this.meterChanges = meterChanges;
        this.user = user;
        this.hooks = hooks;
        this.moves = moves;
    }

    /** Refused if the service has the same order open, or a hook objects to the day for which it is scheduled. */
    @Transactional
    public FieldOrder open(NewFieldOrder request, LocalDate today) {
        ServiceDetails service = services.get(request.serviceId());
        return open(
                new FieldOrderStore.Draft(
                        service.service().accountId(),
                        service.id(),
                        service.address(),
                        request.kind(),
                        request.scheduledFor(),
                        request.purpose(),
                        request.reference(),
                        request.instructions()),
                today);
    }

    /**
     * The crew's report may name the meter that was set. Starting the service is left to the hook of the area that
     * asked.
     */
    @Transactional
    public FieldOrder open(FirstConnection request, LocalDate today) {
        return open(
                new FieldOrderStore.Draft(
                        request.accountId(),
                        null,
                        request.address(),
                        OrderKind.CONNECT,
                        request.scheduledFor(),
                        request.purpose(),
                        request.reference(),
                        request.instructions()),
                today);
    }

    private FieldOrder open(FieldOrderStore.Draft draft, LocalDate today) {
        if (draft.scheduledFor().isBefore(today)) {
            throw new Refusal(new Problem(
                    "scheduledFor", draft.scheduledFor() + " has passed.", "Give " + today + " or a later day."));
        }
        ledger.lock(List.of(draft.accountId()));
        long id = store.insert(draft, today, user.name())
                .orElseThrow(() -> new Refusal(
                        "The service already has this " + Words.of(draft.kind()) + " order open.",
                        "Complete or cancel that one."));
        FieldOrder order = get(id);
        verdict(order, order.scheduledFor()).require();
        accounts.log(draft.accountId(), "Opened " + order.title() + ": " + order.purpose());
        return order;
    }

    /** Records the work, if no hook objects to it on the day that it was done. */
    @Transactional
    public FieldOrder complete(long id, CrewReport report) {
        if (report.set() != null || get(id).service() == null) {
            moves.lock();
        }
        FieldOrder order = lockOpen(id, report.date());
        verdict(order, report.date()).require();
        if (order.service() != null) {
            meterChanges.record(order, report);
        }
        FieldOrder done = close(order, FieldOrder.Status.DONE, report.date(), report.describe());
        hooks.orderedStream().forEach(hook -> hook.completed(done, report));
        return done;
    }

    /**
     * Completes an order on a report from staff. A disconnection must be dated today, because checking an earlier day
     * would ignore what has happened since.
     */
    @Transactional
    public FieldOrder report(long id, CrewReport report, LocalDate today) {
        if (report.date().isAfter(today)) {
            throw new Refusal(
                    new Problem("date", report.date() + " is in the future.", "Report the work once it is done."));
        }
        if (get(id).kind() == OrderKind.DISCONNECT && report.date().isBefore(today)) {
            throw new Refusal(new Problem(
                    "date",
                    "A disconnection is checked and recorded on the day that it is done.",
                    "Use " + today + "."));
        }
        return complete(id, report);
    }

    @Transactional
    public FieldOrder cancel(long id, LocalDate on, String reason) {
        new MoneyChecks().reason(reason).refuseIfAny();
        FieldOrder cancelled = close(lockOpen(id, on), FieldOrder.Status.CANCELLED, on, reason);
        hooks.orderedStream().forEach(hook -> hook.cancelled(cancelled, on));
        return cancelled;
    }

    public FieldOrder get(long id) {
        return store.find(id).orElseThrow(() -> new NotFound("Field order " + id));
    }

    /** Newest first. */
    public List<FieldOrder> ofAccount(long accountId) {
        return store.ofAccount(accountId);
    }

    /** Empty for a first connection. */
    public Optional<ServiceDetails> service(FieldOrder order) {
        return Optional.ofNullable(order.service()).map(services::get);
    }

    /** Whether an order may be carried out on a day. A closed order has no objections. */
    public Verdict verdict(FieldOrder order, LocalDate day) {
        return new Verdict(
                order.status() != FieldOrder.Status.OPEN
                        ? List.of()
                        : hooks.orderedStream()
                                .flatMap(hook -> hook.objections(order, day).stream())
                                .toList());
    }

    public List<String> instructions(FieldOrder order, LocalDate day) {
        return Stream.concat(
                        Stream.of(order.instructions()),
                        hooks.orderedStream().flatMap(hook -> hook.instructions(order, day).stream()))
                .filter(line -> !line.isBlank())
                .toList();
    }

    private FieldOrder lockOpen(long id, LocalDate on) {
        ledger.lock(List.of(get(id).accountId()));
        FieldOrder order = get(id);
        if (order.status() != FieldOrder.Status.OPEN) {
            throw new Refusal(
                    order.title() + " is already " + Words.of(order.status()) + ".",
                    "Open a new order if more work is needed.");
        }
        if (on.isBefore(order.openedOn())) {
            throw new Refusal(new Problem(
                    "date", "The order was opened on " + order.openedOn() + ".", "Give that day or a later one."));
        }
        return order;
    }

    private FieldOrder close(FieldOrder order, FieldOrder.Status status, LocalDate on, String outcome) {
        store.close(order.id(), status, on, user.name(), outcome);
        accounts.log(order.accountId(), (order.title() + " " + Words.of(status) + ". " + outcome).strip());
        return get(order.id());
    }
}
