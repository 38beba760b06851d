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
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.ledger.AccountChanges;
import org.ratebook.office.ledger.AccountListener;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.ExceptionQueue;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Undoes at once what a charge had caused, when it turns out to have been paid, cancelled or lowered: its late charges,
 * notices, shut-off and orders. New charges and notices wait for close of day.
 */
@Component
@Order(20)
record CollectionsRecalculation(
        SqlClient jdbc,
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
        List<Changed> pursued = accounts.stream()
                .filter(account -> CONSEQUENCES.stream().anyMatch(account.history()::has))
                .toList();
        if (pursued.isEmpty()) {
            return;
        }
        Map<Long, LateChargeRecalculation> reviews = new TreeMap<>();
        for (Changed account : pursued) {
            AccountHistory history = account.history();
            LocalDate last = history.lastDay(account.from());
            unlessRefused(
                    account.accountId(),
                    account.from(),
                    () -> reviews.put(
                            account.accountId(),
                            LateChargeRecalculation.of(
                                    history, account.from(), last, LateChargeRecalculation.Extent.POSTED)));
            issuer.withdrawBaseless(account.accountId(), history.inHindsight(last), account.from());
            if (history.has(Event.ShutOff.class)) {
                wrongful.review(history, account.from(), clock.today());
            }
        }
        lateCharges.post(reviews, new CloseOfDayCounts());
        callOff(pursued.stream().mapToLong(Changed::accountId).toArray());
    }

    /** Calls off the calls and crews that have become pointless. The guard would stop them anyway. */
    private void callOff(long[] accountIds) {
        List<Long> waiting = jdbc.sql("""
                        select account_id from notice_task where account_id = any(:ids) and since <= :today
                        union select account_id from fieldwork_order where account_id = any(:ids) and status = 'open'
                            and (reference = :shutOff or starts_with(reference, :posting))""")
                .param("ids", accountIds)
                .param("today", clock.today())
                .param("shutOff", SHUT_OFF_FOR_BILLS)
                .param("posting", DoorHangerOrders.REFERENCE)
                .query((row, index) -> row.getLong(1))
                .list();
        LocalDate today = clock.today();
        snapshots
                .of(waiting, today)
                .forEach((id, account) -> unlessRefused(id, today, () -> {
                    List<FieldOrder> pointless = orders.ofAccount(id).stream()
                            .filter(order -> order.status() == FieldOrder.Status.OPEN
                                    && !order.openedOn().isAfter(today)
                                    && isPointless(order, account))
                            .toList();
                    issuer.refreshTasks(Map.of(id, account));
                    pointless.forEach(
                            order -> orders.cancel(order.id(), today, "What it was for is no longer past due."));
                }));
    }

    private static boolean isPointless(FieldOrder order, DelinquencySnapshot account) {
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
    private void unlessRefused(long accountId, LocalDate from, Runnable question) {
        try {
            question.run();
        } catch (Refusal refusal) {
            exceptions.add(accountId, AccountChanges.JOB, "", from, refusal.getMessage());
        }
    }
}
