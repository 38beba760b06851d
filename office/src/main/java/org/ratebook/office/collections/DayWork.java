package org.ratebook.office.collections;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.Delinquency;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.LateChargeReview;
import org.ratebook.office.ledger.AccountChanges;
import org.ratebook.office.ledger.Histories;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.OfficeClock;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** One day's late charges and notices for a set of accounts. Doing it again for the same day changes nothing. */
@Component
class DayWork {

    /** With one of these, the mere passing of a day can alter what other areas keep about an account. */
    private static final List<Class<? extends Event>> ARRANGEMENTS =
            List.of(Event.Plan.class, Event.Extension.class, Event.Dispute.class, Event.BackBill.class);

    private final JdbcClient jdbc;
    private final Ledger ledger;
    private final Histories histories;
    private final AccountChanges changes;
    private final Watch watch;
    private final Delinquencies delinquencies;
    private final LateChargePostings lateCharges;
    private final Noticing noticing;
    private final OfficeClock clock;

    DayWork(
            JdbcClient jdbc,
            Ledger ledger,
            Histories histories,
            AccountChanges changes,
            Watch watch,
            Delinquencies delinquencies,
            LateChargePostings lateCharges,
            Noticing noticing,
            OfficeClock clock) {
        this.jdbc = jdbc;
        this.ledger = ledger;
        this.histories = histories;
        this.changes = changes;
        this.watch = watch;
        this.delinquencies = delinquencies;
        this.lateCharges = lateCharges;
        this.noticing = noticing;
        this.clock = clock;
    }

    /** Runs in the caller's transaction. */
    Counts close(List<Long> accounts, LocalDate day) {
        // A chunk lost in a crash is done again, and marking the day closed waits for all of them to reach the disk.
        jdbc.sql("set local synchronous_commit = off").update();
        ledger.lock(accounts);
        Counts counts = new Counts();
        Map<Long, AccountHistory> read = histories.from(watch.stillAt(day, accounts), day);
        Map<Long, LateChargeReview> reviews = new TreeMap<>();
        read.forEach(
                (id, history) -> reviews.put(id, LateChargeReview.of(history, day, day, LateChargeReview.Extent.ALL)));
        lateCharges.post(reviews, counts);
        reviews.forEach((id, review) -> read.put(id, review.history()));

        Map<Long, Delinquency> pursued = delinquencies.of(read, day);
        pursued.forEach((id, account) ->
                counts.add("Notices withdrawn", noticing.withdrawBaseless(id, account.position(), day)));
        LocalDate today = clock.today();
        Map<Long, Delinquency> noticed = noticing.mailDue(pursued, today.isAfter(day) ? today : day, counts);

        List<Watch.Outlook> outlooks = new ArrayList<>();
        noticed.forEach((id, account) -> {
            outlooks.add(new Watch.Outlook(
                    id,
                    account.nextDay().orElse(null),
                    account.position().pastDue().signum() > 0,
                    account.noticedFor().orElse(null)));
            if (ARRANGEMENTS.stream().anyMatch(account.position().history()::has)) {
                changes.changed(id, day);
            }
        });
        watch.leave(outlooks, day);
        return counts;
    }
}
