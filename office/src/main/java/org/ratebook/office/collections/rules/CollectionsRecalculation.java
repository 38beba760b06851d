package org.ratebook.office.collections.rules;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.DelinquencySnapshot;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.LateChargeRecalculation;
import org.ratebook.engine.terms.ShutOffTerms;
import org.ratebook.office.collections.DelinquencySnapshots;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.collections.sql.NoticeStore;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.ledger.AccountChanges;
import org.ratebook.office.ledger.AccountListener;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.tasks.ExceptionQueue;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * When a charge turns out to have been paid, cancelled or lowered, at once undoes the late charges, notices, shut-off
 * and orders that it caused. New charges and notices wait for close of day.
 */
@Component
@Order(20)
record CollectionsRecalculation(
        NoticeStore store,
        LateChargePostings lateCharges,
        NoticeIssuer issuer,
        DelinquencySnapshots snapshots,
        FieldOrders orders,
        OfficeClock clock,
        WrongfulShutOffs wrongful,
        ExceptionQueue exceptions)
        implements AccountListener {

    private static final String SHUT_OFF_FOR_BILLS = ShutOffs.REFERENCE + ShutOffTerms.NON_PAYMENT;
    private static final List<Class<? extends Event>> CONSEQUENCES =
            List.of(Event.LateCharge.class, Event.NoticeGiven.class, Event.ShutOff.class, Event.Plan.class);

    @Override
    public void changed(List<Changed> accounts) {
        List<Changed> inCollections = accounts.stream()
                .filter(account -> CONSEQUENCES.stream().anyMatch(account.history()::has))
                .toList();
        if (inCollections.isEmpty()) {
            return;
        }
        Map<Long, LateChargeRecalculation> reviews = new TreeMap<>();
        for (Changed account : inCollections) {
            long id = account.accountId();
            LocalDate from = account.from();
            AccountHistory history = account.history();
            LocalDate last = history.lastDay(from);
            var extent = LateChargeRecalculation.Extent.POSTED;
            unlessRefused(id, from, () -> reviews.put(id, LateChargeRecalculation.of(history, from, last, extent)));
            issuer.withdrawUnfounded(id, history.inHindsight(last), from);
            if (history.has(Event.ShutOff.class)) {
                wrongful.review(history, from, clock.today());
            }
        }
        lateCharges.post(reviews, new CloseOfDayCounts());
        cancelNeedlessWork(inCollections.stream().mapToLong(Changed::accountId).toArray());
    }

    /**
     * Cancels the staff notices and field orders that are no longer needed. The shut-off check would block them anyway.
     */
    private void cancelNeedlessWork(long[] accountIds) {
        LocalDate today = clock.today();
        List<Long> waiting = store.withPendingWork(accountIds, today, SHUT_OFF_FOR_BILLS, DoorHangerOrders.REFERENCE);
        snapshots
                .of(waiting, today)
                .forEach((id, account) -> unlessRefused(id, today, () -> {
                    List<FieldOrder> needless = orders.ofAccount(id).stream()
                            .filter(order -> order.status() == FieldOrder.Status.OPEN
                                    && !order.openedOn().isAfter(today)
                                    && isNeedless(order, account))
                            .toList();
                    store.refreshTasks(Map.of(id, account));
                    needless.forEach(
                            order -> orders.cancel(order.id(), today, "What it was for is no longer past due."));
                }));
    }

    private static boolean isNeedless(FieldOrder order, DelinquencySnapshot account) {
        boolean forBills = SHUT_OFF_FOR_BILLS.equals(order.reference())
                || (order.referenceAfter(DoorHangerOrders.REFERENCE).isPresent()
                        && !account.position().history().has(Event.ViolationFound.class));
        return forBills
                && (account.pastDue(order.serviceId()).isZero()
                        || (order.kind() == OrderKind.DISCONNECT
                                && account.scheduledShutOffDay(order.serviceId())
                                        .isEmpty()
                                && account.demand(order.serviceId()).isEmpty()));
    }

    /** A value that the book lacks stops neither the change nor the rest of this work. Close of day tries it again. */
    private void unlessRefused(long accountId, LocalDate from, Runnable work) {
        try {
            work.run();
        } catch (Refusal refusal) {
            exceptions.add(accountId, AccountChanges.JOB, "", from, refusal.getMessage());
        }
    }
}
