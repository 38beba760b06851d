package org.ratebook.office.collections;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratebook.engine.collections.LateCharges;
import org.ratebook.engine.collections.NoticeTimeline;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.OpenItem;
import org.ratebook.office.library.Catalog;
import org.ratebook.office.standing.Standing;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** One day's late charges and notices for a set of accounts. Doing it again for the same day changes nothing. */
@Component
class DayWork {

    private final JdbcClient jdbc;
    private final Ledger ledger;
    private final Balances balances;
    private final BusinessDays days;
    private final Watch watch;
    private final Dossiers dossiers;
    private final LateCharging lateCharging;
    private final Noticing noticing;

    DayWork(
            JdbcClient jdbc,
            Ledger ledger,
            Balances balances,
            BusinessDays days,
            Watch watch,
            Dossiers dossiers,
            LateCharging lateCharging,
            Noticing noticing) {
        this.jdbc = jdbc;
        this.ledger = ledger;
        this.balances = balances;
        this.days = days;
        this.watch = watch;
        this.dossiers = dossiers;
        this.lateCharging = lateCharging;
        this.noticing = noticing;
    }

    /** Runs in the caller's transaction. */
    Counts close(List<Long> accounts, LocalDate day, Catalog catalog) {
        // A chunk lost in a crash is done again, and marking the day closed waits for all of them to reach the disk.
        jdbc.sql("set local synchronous_commit = off").update();
        ledger.lock(accounts);
        LocalDate knownOn = days.knownOn(day);
        long[] waiting = watch.stillAt(day, Ids.of(accounts));
        List<Dossier> files = dossiers.on(waiting, day, catalog);
        Map<Long, List<OpenItem>> lastNight = balances.unpaid(accounts, day.minusDays(1), knownOn);
        Counts counts = new Counts();
        lateCharging.settle(files, lastNight, day, knownOn, counts);
        counts.add("Notices withdrawn", noticing.withdrawPaid(files, day));
        // An account that has no service has no dossier, and nothing to wait for.
        Map<Long, Watch.Outlook> outlooks = new HashMap<>();
        Arrays.stream(waiting).forEach(id -> outlooks.put(id, new Watch.Outlook(id, null, false, null)));
        for (Dossier file : noticing.mailDue(files, counts)) {
            outlooks.put(file.id(), outlook(file, lastNight.getOrDefault(file.id(), List.of())));
        }
        watch.leave(List.copyOf(outlooks.values()), day, knownOn);
        return counts;
    }

    private static Watch.Outlook outlook(Dossier file, List<OpenItem> lastNight) {
        LocalDate day = file.day();
        boolean overdue = file.pastDue().signum() > 0;
        Stream<LocalDate> notices =
                file.served() ? NoticeTimeline.nextDay(file.inquiry(), file.facts()).stream() : Stream.empty();
        Stream<LocalDate> interest =
                LateCharges.nextDay(file.pricing(), LateCharging.owed(lastNight, Standing.NONE)).stream();
        Stream<LocalDate> protections =
                file.protections().stream().flatMap(Protection::changes).filter(day::isBefore);
        // Nothing announces the day on which a plan is broken or a dispute lapses.
        boolean arranged = !file.standing().plans().isEmpty()
                || !file.standing().disputes().isEmpty();
        Stream<LocalDate> arrangements = overdue && arranged ? Stream.of(day.plusDays(1)) : Stream.empty();
        LocalDate next = Stream.of(notices, interest, protections, arrangements)
                .flatMap(each -> each)
                .min(Comparator.naturalOrder())
                .orElse(null);
        return new Watch.Outlook(
                file.id(), next, overdue, file.served() ? file.noticedFor().orElse(null) : null);
    }
}
