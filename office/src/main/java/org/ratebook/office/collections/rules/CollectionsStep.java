package org.ratebook.office.collections.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.DelinquencySnapshot;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.LateChargeRecalculation;
import org.ratebook.office.collections.DelinquencySnapshots;
import org.ratebook.office.collections.sql.CollectionsQueue;
import org.ratebook.office.ledger.AccountChanges;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** One day's late charges and notices for a set of accounts. Doing it again for the same day changes nothing. */
@Component
record CollectionsStep(
        SqlClient jdbc,
        Ledger ledger,
        AccountHistories histories,
        AccountChanges changes,
        CollectionsQueue queue,
        DelinquencySnapshots snapshots,
        LateChargePostings lateCharges,
        NoticeIssuer issuer,
        OfficeClock clock) {

    /** With one of these, the mere passing of a day can alter what other areas keep about an account. */
    private static final List<Class<? extends Event>> ARRANGEMENTS =
            List.of(Event.Plan.class, Event.Extension.class, Event.Dispute.class, Event.BackBill.class);

    /** Runs in the caller's transaction. */
    CloseOfDayCounts close(List<Long> accounts, LocalDate day) {
        // A chunk lost in a crash is done again, and marking the day closed waits for all of them to reach the disk.
        jdbc.update("set local synchronous_commit = off");
        ledger.lock(accounts);
        CloseOfDayCounts counts = new CloseOfDayCounts();
        Map<Long, AccountHistory> read = histories.from(queue.stillAt(day, accounts), day);
        Map<Long, LateChargeRecalculation> reviews = new TreeMap<>();
        read.forEach((id, history) ->
                reviews.put(id, LateChargeRecalculation.of(history, day, day, LateChargeRecalculation.Extent.ALL)));
        lateCharges.post(reviews, counts);
        reviews.forEach((id, review) -> read.put(id, review.history()));

        Map<Long, DelinquencySnapshot> pursued = snapshots.of(read, day);
        pursued.forEach(
                (id, account) -> counts.add("Notices withdrawn", issuer.withdrawBaseless(id, account.position(), day)));
        LocalDate today = clock.today();
        Map<Long, DelinquencySnapshot> noticed = issuer.mailDue(pursued, today.isAfter(day) ? today : day, counts);

        List<CollectionsQueue.Outlook> outlooks = new ArrayList<>();
        noticed.forEach((id, account) -> {
            outlooks.add(new CollectionsQueue.Outlook(
                    id,
                    account.nextDay().orElse(null),
                    account.position().pastDue().signum() > 0,
                    account.scheduledShutOffDay().orElse(null)));
            if (ARRANGEMENTS.stream().anyMatch(account.position().history()::has)) {
                changes.changed(id, day);
            }
        });
        queue.leave(outlooks, day);
        return counts;
    }
}
