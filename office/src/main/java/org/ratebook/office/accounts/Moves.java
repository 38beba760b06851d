package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.billing.BillRules;
import org.ratebook.engine.decision.Deadline;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.accounts.rules.FieldRefusals;
import org.ratebook.office.accounts.sql.ServiceStore;
import org.ratebook.office.platform.database.Locks;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Moves customers in and out, and tells each {@link ServiceListener}. */
@Component
public class Moves {
    /** Held while account numbers, premises or meters are assigned, so that two clerks cannot take the same one. */
    public static final String LOCK = "moves";

    private final Locks locks;
    private final Accounts accounts;
    private final Holders holders;
    private final Services services;
    private final Meters meters;
    private final ScheduleCatalog catalog;
    private final RuleContexts contexts;
    private final ObjectProvider<ServiceListener> listeners;
    private final ServiceStore store;

    Moves(
            Locks locks,
            Accounts accounts,
            Holders holders,
            Services services,
            Meters meters,
            ScheduleCatalog catalog,
            RuleContexts contexts,
            ObjectProvider<ServiceListener> listeners,
            ServiceStore store) {
        this.locks = locks;
        this.accounts = accounts;
        this.holders = holders;
        this.services = services;
        this.meters = meters;
        this.catalog = catalog;
        this.contexts = contexts;
        this.listeners = listeners;
        this.store = store;
    }

    /** For work that may start a service or set a meter, to call before it locks the account. */
    public void lock() {
        locks.hold(LOCK);
    }

    /**
     * Opens an account and starts its first service, or does neither.
     *
     * @param alsoHolds the number of an account that the same customer already holds, if any
     */
    @Transactional
    public Account moveIn(NewAccount request, @Nullable String alsoHolds, MoveIn move) {
        Account account = accounts.open(request, move.date());
        if (alsoHolds != null) {
            holders.linkToCustomer(account, alsoHolds);
        }
        moveIn(account.number(), move);
        return account;
    }

    /** Starts a service on an account, and returns its id. */
    @Transactional
    public long moveIn(String accountNumber, MoveIn request) {
        locks.hold(LOCK);
        Account account = accounts.get(accountNumber);
        MoveIn move = catalog.snapshot().checked(request);
        long id = store.startAll(List.of(new ServiceStore.Start(account.id(), move, true)))
                .get(0);
        if (move.meter() != null) {
            meters.set(id, move.date(), move.meter());
        }
        ServiceDetails details = services.get(id);
        services.log(
                details,
                "Moved in on " + move.date() + " under " + move.book() + " "
                        + move.terms().describe());
        listeners.orderedStream().forEach(listener -> listener.started(account, details, move));
        return id;
    }

    /** Stops a service. The day may be in the future; the closing bill is made once the final reads are in. */
    @Transactional
    public void moveOut(long serviceId, MoveOut move) {
        ServiceDetails details = services.lock(serviceId);
        Service service = details.service();
        checkRunning(service);
        Services.checkUnbilled(service, move.date(), "date");
        if (move.date().equals(service.startsOn())) {
            throw FieldRefusals.of(
                    "date",
                    "The service began on " + move.date() + ", and must last at least a day.",
                    "Give a later day.");
        }
        Account before = accounts.get(service.accountId());
        if (move.noticeOn() != null) {
            checkNotice(contexts.about(details, move.noticeOn()), move.date());
        }
        Map<String, MeterReading> readings = new LinkedHashMap<>();
        details.presentMeters().forEach(meter -> readings.put(meter.meter(), MeterReading.of(meter.meter(), null)));
        move.readings().forEach(reading -> readings.put(reading.meter(), reading));
        store.stop(serviceId, move.date());
        readings.values().forEach(reading -> meters.takeOut(details, move.date(), reading));

        Account account = move.forwardingAddress() == null
                ? before
                : accounts.changeContact(
                        before.number(),
                        new Contact(move.forwardingAddress(), before.phone(), before.email(), before.paperless()));
        services.log(details, "Moved out on " + move.date());
        ServiceDetails stopped = services.get(serviceId);
        listeners.orderedStream().forEach(listener -> listener.stopped(account, stopped, move));
    }

    /** Cancels a move-out for a customer who stays, unless the closing bill is issued or a meter has moved on. */
    @Transactional
    public void cancelMoveOut(long serviceId) {
        locks.hold(LOCK);
        ServiceDetails details = services.lock(serviceId);
        LocalDate stop = details.service().stopsOn();
        if (stop == null) {
            return;
        }
        if (stop.equals(details.service().billedThrough())) {
            throw new Refusal(
                    "The service is billed through the day it stopped.",
                    "Cancel the closing bill first, or move the customer in again.");
        }
        if (details.installations().stream().anyMatch(meter -> meter.setOn().equals(stop))) {
            throw new Refusal(
                    "A meter was set on the day the service stopped, so it is unclear which ones go on.",
                    "Move the customer in again.");
        }
        List<String> numbers =
                details.metersOn(stop).stream().map(MeterInstallation::meter).toList();
        services.withMeters(numbers).stream()
                .filter(other -> other.id() != serviceId)
                .flatMap(other -> other.installations().stream())
                .filter(installation -> numbers.contains(installation.meter()))
                .forEach(installation -> meters.checkFree(installation, stop));
        store.cancelStop(serviceId, stop);
        services.log(details, "Cancelled the move-out of " + stop);
    }

    private static void checkNotice(RuleContext notice, LocalDate stop) {
        Deadline liable = BillRules.liableUntil(notice, stop);
        if (liable.day().isAfter(stop)) {
            throw FieldRefusals.of(
                    "date",
                    "On notice given " + notice.on() + ", the customer is liable until " + liable.day() + " ("
                            + liable.clause() + ").",
                    "Give that day, or leave out the day of the notice to let them go sooner.");
        }
    }

    public static void checkRunning(Service service) {
        if (service.stopsOn() != null) {
            throw new Refusal("The service already stops on " + service.stopsOn() + ".", "Cancel the move-out first.");
        }
    }
}
