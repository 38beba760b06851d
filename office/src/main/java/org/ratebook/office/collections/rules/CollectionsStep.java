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
import org.springframework.stereotype.Component;

/** One day's late charges and notices for a set of accounts. Doing it again for the same day changes nothing. */
@Component
record CollectionsStep(
        Ledger ledger,
        AccountHistories histories,
        AccountChanges changes,
        CollectionsQueue queue,
        DelinquencySnapshots snapshots,
        LateChargePostings lateCharges,
        NoticeIssuer issuer,
        OfficeClock clock) {

    /** For an account with one of these events, the passing of a day can change what other areas store about it. */
    private static final List<Class<? extends Event>> ARRANGEMENTS =
            List.of(Event.Plan.class, Event.Extension.class, Event.Dispute.class, Event.BackBill.class);

    /** Runs in the caller's transaction. */
    CloseOfDayCounts close(List<Long> accounts, LocalDate day) {
        // A chunk lost in a crash is repeated, and the commit that marks the day closed flushes all of them to
        // disk.
        queue.commitWithoutWaiting();
        ledger.lock(accounts);
        CloseOfDayCounts counts = new CloseOfDayCounts();
        Map<Long, AccountHistory> read = histories.from(queue.stillDue(day, accounts), day);
        Map<Long, LateChargeRecalculation> reviews = new TreeMap<>();
        read.forEach((id, history) ->
                reviews.put(id, LateChargeRecalculation.of(history, day, day, LateChargeRecalculation.Extent.ALL)));
        lateCharges.post(reviews, counts);
        reviews.forEach((id, review) -> read.put(id, review.history()));

        Map<Long, DelinquencySnapshot> beforeNotices = snapshots.of(read, day);
        beforeNotices.forEach((id, account) ->
                counts.add("Notices withdrawn", issuer.withdrawUnfounded(id, account.position(), day)));
        LocalDate today = clock.today();
        Map<Long, DelinquencySnapshot> afterNotices =
                issuer.mailDue(beforeNotices, today.isAfter(day) ? today : day, counts);

        List<CollectionsQueue.NextReview> nextReviews = new ArrayList<>();
        afterNotices.forEach((id, account) -> {
            nextReviews.add(new CollectionsQueue.NextReview(
                    id,
                    account.nextDay().orElse(null),
                    account.position().pastDue().signum() > 0,
                    account.scheduledShutOffDay().orElse(null)));
            if (ARRANGEMENTS.stream().anyMatch(account.position().history()::has)) {
                changes.changed(id, day);
            }
        });
        queue.reschedule(nextReviews, day);
        return counts;
    }
}
