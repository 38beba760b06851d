package org.ratebook.office.collections.rules;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.account.DelinquencySnapshot;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.engine.collections.ShutOffVerdict;
import org.ratebook.engine.decision.Objection;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.MoveOut;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceListener;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.collections.DelinquencySnapshots;
import org.ratebook.office.collections.Notices;
import org.ratebook.office.collections.Restorations;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.collections.sql.ClosedDayStore;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrderHook;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Words;
import org.springframework.stereotype.Component;

/**
 * Checks every way in which service can end or resume: a disconnect order, a connect order and a move-out. It ignores
 * the user's role, so nobody can override it.
 */
@Component
record DisconnectCheck(
        Services services,
        ShutOffs shutOffs,
        Restorations restorations,
        Notices notices,
        ClosedDayStore days,
        OfficeClock clock,
        DelinquencySnapshots snapshots)
        implements FieldOrderHook, ServiceListener {

    private static final String RECORD = "Account record";

    /**
     * With one of these on record, a move-out is refused for a service in collections, even on the customer's notice.
     */
    private static final Set<Circumstance> DEPENDENTS = EnumSet.of(
            Circumstance.LIFE_SUPPORT,
            Circumstance.MEDICAL_CERTIFICATE,
            Circumstance.TENANTS,
            Circumstance.MASTER_METER);

    @Override
    public List<Objection> objections(FieldOrder order, LocalDate day) {
        return switch (order.kind()) {
            case DISCONNECT ->
                order.referenceAfter(ShutOffs.REFERENCE)
                        .map(ground ->
                                shutOffs.check(order.serviceId(), ground, day).objections())
                        .orElseGet(() -> whileInUse(order, day));
            case CONNECT ->
                order.service() != null
                                && order.referenceAfter(Restorations.REFERENCE).isEmpty()
                                && shutOffs.current(order.serviceId()).isPresent()
                        ? List.of(new Objection(
                                "The service was shut off, so it comes back through a restoration", RECORD))
                        : List.of();
            default -> List.of();
        };
    }

    @Override
    public List<String> instructions(FieldOrder order, LocalDate day) {
        if (order.status() != FieldOrder.Status.OPEN) {
            return List.of();
        }
        return order.referenceAfter(ShutOffs.REFERENCE).stream()
                .flatMap(ground -> {
                    ShutOffVerdict verdict = shutOffs.check(order.serviceId(), ground, day);
                    return !verdict.allowed()
                            ? Stream.<String>empty()
                            : Stream.of(
                                            verdict.duties().stream()
                                                    .map(duty -> duty.says() + " (" + duty.clause() + ")"),
                                            notices.toLeave(order, ground, day).stream(),
                                            verdict.steps().stream())
                                    .flatMap(lines -> lines);
                })
                .toList();
    }

    @Override
    public void completed(FieldOrder order, CrewReport report) {
        order.referenceAfter(ShutOffs.REFERENCE).ifPresent(ground -> {
            shutOffs.record(order, ground, report.date());
            notices.changed(order.accountId(), report.date(), "Shut off service " + order.serviceId());
            // The crew leaves these notices at the premises. Those that go by mail follow with the next close of day.
            notices.due(order.accountId(), report.date()).stream()
                    .filter(due -> due.afterShutOff() && !due.canBeMailed())
                    .forEach(due -> notices.give(
                            order.accountId(),
                            new Notices.NewNotice(due.kind(), due.ways().get(0), report.note()),
                            report.date()));
        });
        order.referenceAfter(Restorations.REFERENCE).ifPresent(id -> {
            restorations.restored(Long.parseLong(id), report.date());
            notices.changed(order.accountId(), report.date(), "Restored service " + order.serviceId());
        });
        order.referenceAfter(DoorHangerOrders.REFERENCE)
                .ifPresent(reference -> notices.give(
                        order.accountId(), DoorHangerOrders.notice(reference, report.note()), report.date()));
    }

    @Override
    public void cancelled(FieldOrder order, LocalDate on) {
        if (order.referenceAfter(Restorations.REFERENCE).isPresent()) {
            restorations.orderCancelled(order, on);
        }
    }

    /** Moving out a customer who owes, and who did not ask for it, amounts to a shut-off. */
    @Override
    public void stopped(Account account, ServiceDetails service, MoveOut move) {
        // Judged no earlier than the last close, so that dating the move back does not hide the debt.
        LocalDate day = days.knownOn(move.date().isAfter(clock.today()) ? clock.today() : move.date());
        DelinquencySnapshot debtor = snapshots.of(account.id(), day);
        boolean inCollections = debtor.pastDue(service.id()).signum() > 0
                || debtor.openViolations(service.id()).findAny().isPresent();
        if (!inCollections || shutOffs.current(service.id()).isPresent()) {
            return;
        }
        if (move.noticeOn() == null || move.noticeOn().isAfter(clock.today())) {
            throw new Refusal(new Problem(
                    "noticeOn",
                    "The service is past due or has an open finding, so only the customer's own notice or a lawful shut-off ends its service.",
                    "Give the day on which the customer asked to stop, or order a shut-off on the Collections tab."));
        }
        List<String> dependents = debtor.position().history().all(Event.Household.class).stream()
                .filter(household -> DEPENDENTS.contains(household.kind())
                        && (household.until() == null || household.until().isAfter(move.date())))
                .map(household -> Words.label(household.kind()))
                .distinct()
                .toList();
        if (!dependents.isEmpty()) {
            throw new Refusal(
                    new Problem(
                            "noticeOn",
                            "The service is in collections, and the record says that others depend on it: "
                                    + String.join(", ", dependents) + ".",
                            "If they are leaving too, have a manager end that record first. Otherwise order a shut-off, with its notices."));
        }
        notices.changed(
                account.id(),
                move.date(),
                "Stopped a service that was in collections, on the customer's notice of " + move.noticeOn());
    }

    /** Without a ground, a crew may disconnect only where nobody has service: not even the next customer. */
    private List<Objection> whileInUse(FieldOrder order, LocalDate day) {
        var service = services.get(order.serviceId()).service();
        boolean inUse = services.atPremises(service.premisesId()).stream()
                .map(ServiceDetails::service)
                .anyMatch(other -> other.book().equals(service.book()) && other.activeOn(day));
        return inUse
                ? List.of(new Objection(
                        "The premises have service on " + day
                                + ", so disconnecting them is a shut-off, which is ordered on the Collections tab",
                        RECORD))
                : List.of();
    }
}
