package org.ratebook.office.fieldwork;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.fieldwork.rules.MeterChanges;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Opens, completes and cancels field orders. */
@Service
public class FieldOrders {

    private final SqlClient jdbc;
    private final Services services;
    private final Accounts accounts;
    private final Ledger ledger;
    private final MeterChanges meterChanges;
    private final ActingUser user;
    private final ObjectProvider<FieldOrderHook> hooks;
    private final Moves moves;

    FieldOrders(
            SqlClient jdbc,
            Services services,
            Accounts accounts,
            Ledger ledger,
            MeterChanges meterChanges,
            ActingUser user,
            ObjectProvider<FieldOrderHook> hooks,
            Moves moves) {
        this.jdbc = jdbc;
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
                new Job(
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

    /** Its completion may name the meter that was set. Starting the service is left to the hook of the area that asked. */
    @Transactional
    public FieldOrder open(FirstConnection request, LocalDate today) {
        return open(
                new Job(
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

    private record Job(
            long accountId,
            @Nullable Long serviceId,
            String address,
            OrderKind kind,
            LocalDate scheduledFor,
            String purpose,
            @Nullable String reference,
            String instructions) {}

    private FieldOrder open(Job job, LocalDate today) {
        if (job.scheduledFor().isBefore(today)) {
            throw new Refusal(new Problem(
                    "scheduledFor", job.scheduledFor() + " has passed.", "Give " + today + " or a later day."));
        }
        ledger.lock(List.of(job.accountId()));
        long id = jdbc.sql("""
                insert into field_order
                    (account_id, service_id, address, kind, scheduled_for, purpose, reference, instructions, opened_on, opened_by)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing returning id""")
                .params(Arrays.asList(
                        job.accountId(),
                        job.serviceId(),
                        job.address(),
                        job.kind(),
                        job.scheduledFor(),
                        job.purpose(),
                        job.reference(),
                        job.instructions(),
                        today,
                        user.name()))
                .query(Long.class)
                .optional()
                .orElseThrow(() -> new Refusal(
                        "The service already has this " + Words.of(job.kind()) + " order open.",
                        "Complete or cancel that one."));
        FieldOrder order = get(id);
        verdict(order, order.scheduledFor()).require();
        accounts.log(job.accountId(), "Opened " + order.title() + ": " + order.purpose());
        return order;
    }

    /** Records the work, if no hook objects to it on the day that it was done. */
    @Transactional
    public FieldOrder complete(long id, CrewReport completion) {
        if (completion.set() != null || get(id).service() == null) {
            moves.lock();
        }
        FieldOrder order = lockOpen(id, completion.date());
        verdict(order, completion.date()).require();
        if (order.service() != null) {
            meterChanges.record(order, completion);
        }
        FieldOrder done = close(order, FieldOrder.Status.DONE, completion.date(), completion.describe());
        hooks.orderedStream().forEach(hook -> hook.completed(done, completion));
        return done;
    }

    /** As staff report it. A disconnection takes today's date, since an earlier one would hide what is known by now. */
    @Transactional
    public FieldOrder report(long id, CrewReport completion, LocalDate today) {
        if (completion.date().isAfter(today)) {
            throw new Refusal(
                    new Problem("date", completion.date() + " is in the future.", "Report the work once it is done."));
        }
        if (get(id).kind() == OrderKind.DISCONNECT && completion.date().isBefore(today)) {
            throw new Refusal(new Problem(
                    "date",
                    "A disconnection is checked and recorded on the day that it is done.",
                    "Use " + today + "."));
        }
        return complete(id, completion);
    }

    @Transactional
    public FieldOrder cancel(long id, LocalDate on, String reason) {
        new MoneyChecks().reason(reason).refuseIfAny();
        FieldOrder cancelled = close(lockOpen(id, on), FieldOrder.Status.CANCELLED, on, reason);
        hooks.orderedStream().forEach(hook -> hook.cancelled(cancelled, on));
        return cancelled;
    }

    public FieldOrder get(long id) {
        return jdbc.find(FieldOrder.class, FieldOrder.SELECT + "where o.id = ?", id)
                .orElseThrow(() -> new NotFound("Field order " + id));
    }

    /** Newest first. */
    public List<FieldOrder> ofAccount(long accountId) {
        return jdbc.list(FieldOrder.class, FieldOrder.SELECT + "where o.account_id = ? order by o.id desc", accountId);
    }

    /** Open orders with the most pressing first, or closed ones with the newest first. */
    public Paged<FieldOrder> queue(FieldOrder.Status status, @Nullable OrderKind kind, Paging paging) {
        String direction = status == FieldOrder.Status.OPEN ? "asc" : "desc";
        return paging.fetch(
                jdbc.sql(FieldOrder.SELECT
                                + "where o.status = :status and o.kind = any(:kinds) order by o.scheduled_for "
                                + direction + ", o.id limit :limit offset :offset")
                        .param("status", status)
                        .param("kinds", kind == null ? OrderKind.values() : new OrderKind[] {kind}),
                FieldOrder.class);
    }

    /** Empty for a first connection. */
    public Optional<ServiceDetails> service(FieldOrder order) {
        return Optional.ofNullable(order.service()).map(services::get);
    }

    long dueBy(LocalDate day) {
        return jdbc.one(
                Long.class, "select count(*) from field_order where status = 'open' and scheduled_for <= ?", day);
    }

    /** Whether an order may be carried out on a day. Nobody objects to one that is closed. */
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
        jdbc.update(
                "update field_order set status = ?, closed_on = ?, closed_by = ?, outcome = ? where id = ?",
                status,
                on,
                user.name(),
                outcome,
                order.id());
        accounts.log(order.accountId(), (order.title() + " " + Words.of(status) + ". " + outcome).strip());
        return get(order.id());
    }
}
