package org.ratebook.office.collections;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.collections.ShutOffVerdict;
import org.ratebook.engine.decision.Objection;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.MoveOut;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceListener;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.fieldwork.Completion;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrderHook;
import org.ratebook.office.platform.OfficeClock;
import org.springframework.stereotype.Component;

/**
 * Stands at each way in which service can end or come back: a disconnect order, a connect order and a move-out. It asks
 * nothing about who is asking, so no role has a way round it.
 */
@Component
class Gate implements FieldOrderHook, ServiceListener {

    private static final String RECORD = "Account record";

    private final Services services;
    private final ShutOffs shutOffs;
    private final Restorations restorations;
    private final Dossiers dossiers;
    private final Notices notices;
    private final BusinessDays days;
    private final OfficeClock clock;

    Gate(
            Services services,
            ShutOffs shutOffs,
            Restorations restorations,
            Dossiers dossiers,
            Notices notices,
            BusinessDays days,
            OfficeClock clock) {
        this.services = services;
        this.shutOffs = shutOffs;
        this.restorations = restorations;
        this.dossiers = dossiers;
        this.notices = notices;
        this.days = days;
        this.clock = clock;
    }

    @Override
    public List<Objection> objections(FieldOrder order, LocalDate day) {
        return switch (order.kind()) {
            case DISCONNECT ->
                order.referenceAfter(ShutOffs.REFERENCE)
                        .map(ground ->
                                shutOffs.ask(order.serviceId(), ground, day).objections())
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
                .map(ground -> shutOffs.ask(order.serviceId(), ground, day))
                .filter(ShutOffVerdict::allowed)
                .flatMap(verdict -> Stream.concat(
                        verdict.duties().stream().map(duty -> duty.says() + " (" + duty.clause() + ")"),
                        verdict.steps().stream()))
                .toList();
    }

    @Override
    public void completed(FieldOrder order, Completion done) {
        order.referenceAfter(ShutOffs.REFERENCE).ifPresent(ground -> {
            shutOffs.record(order, ground, done.date());
            notices.changed(order.accountId(), done.date(), "Shut off service " + order.serviceId());
        });
        order.referenceAfter(Restorations.REFERENCE).ifPresent(id -> {
            restorations.restored(Long.parseLong(id), done.date());
            notices.changed(order.accountId(), done.date(), "Restored service " + order.serviceId());
        });
        order.referenceAfter(Postings.REFERENCE)
                .ifPresent(reference ->
                        notices.give(order.accountId(), Postings.notice(reference, done.note()), done.date()));
    }

    @Override
    public void cancelled(FieldOrder order, LocalDate on) {
        if (order.referenceAfter(Restorations.REFERENCE).isPresent()) {
            restorations.calledOff(order, on);
        }
    }

    /** Moving out a customer who owes, and who did not ask for it, is a shut-off by another name. */
    @Override
    public void stopped(Account account, ServiceDetails service, MoveOut move) {
        // Judged no earlier than the last close, so that dating the move back does not hide the debt.
        LocalDate day = days.knownOn(move.date().isAfter(clock.today()) ? clock.today() : move.date());
        Dossier file = dossiers.of(account.id(), day);
        boolean pursued = file.pastDue().signum() > 0
                || file.findings().stream()
                        .anyMatch(finding -> finding.serviceId() == service.id() && finding.standsOn(day));
        if (!pursued || shutOffs.current(service.id()).isPresent()) {
            return;
        }
        if (move.noticeOn() == null || move.noticeOn().isAfter(clock.today())) {
            throw new Refusal(new Problem(
                    "noticeOn",
                    "The account is past due or has an open finding, so only the customer's own notice or a lawful shut-off ends its service.",
                    "Give the day on which the customer asked to stop, or order a shut-off on the Collections tab."));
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
