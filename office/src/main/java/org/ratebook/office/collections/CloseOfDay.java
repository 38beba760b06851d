package org.ratebook.office.collections;

import static java.util.stream.Collectors.joining;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.ratebook.office.library.Catalog;
import org.ratebook.office.library.Library;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.standing.CloseOfDayStep;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.stereotype.Service;

/**
 * Closes business days in order. A day's close runs each area's {@link CloseOfDayStep}, then posts the late charges and
 * gives the notices of the accounts that need a look. An account with an entry for a closed day is taken through its
 * days again, so the result depends on the entries' dates and not on when they were made.
 */
@Service
public class CloseOfDay {

    private final DataSource database;
    private final BusinessDays days;
    private final Watch watch;
    private final Rounds rounds;
    private final Library library;
    private final ObjectProvider<CloseOfDayStep> steps;

    CloseOfDay(
            DataSource database,
            BusinessDays days,
            Watch watch,
            Rounds rounds,
            Library library,
            ObjectProvider<CloseOfDayStep> steps) {
        this.database = database;
        this.days = days;
        this.watch = watch;
        this.rounds = rounds;
        this.library = library;
        this.steps = steps;
    }

    /**
     * What a close did.
     *
     * @param days how many were closed for the first time
     * @param done a count for each step that did anything
     * @param setAside how many accounts wait for something to be put right
     */
    public record Closing(LocalDate through, long days, Map<String, Long> done, long setAside) {

        public String describe() {
            return "Closed " + Words.count(days, "day") + ", through " + through + "."
                    + done.entrySet().stream()
                            .map(step -> " " + step.getKey() + ": " + step.getValue() + ".")
                            .collect(joining())
                    + (setAside == 0 ? "" : " Set aside " + Words.count(setAside, "account") + ".");
        }
    }

    /** An account whose close waits at a day. Each close tries it again. */
    public record SetAside(String account, String name, LocalDate day, String reason) {}

    /**
     * Closes each open day through this one; the first open day is that of the earliest bill. It commits as it goes, so
     * it must not be called in a transaction. A second close waits for the first.
     */
    public Closing through(LocalDate last, Progress progress) {
        try (Connection turn = database.getConnection()) {
            turn.setAutoCommit(false);
            try (var lock = turn.createStatement()) {
                lock.execute("select pg_advisory_xact_lock(hashtextextended('close of day', 0))");
                return closeThrough(last, progress);
            } finally {
                turn.rollback();
            }
        } catch (SQLException failure) {
            throw new DataAccessResourceFailureException("Close of day could not take its turn", failure);
        }
    }

    public Paged<SetAside> setAside(Paging paging) {
        return watch.setAside(paging);
    }

    private Closing closeThrough(LocalDate last, Progress progress) {
        Counts counts = new Counts();
        LocalDate first = days.firstOpen().orElse(null);
        if (first == null) {
            return new Closing(last, 0, Map.of(), 0);
        }
        Catalog catalog = library.catalog();
        List<CloseOfDayStep> all = steps.orderedStream().toList();
        watch.tryAgain();
        if (first.isAfter(last)) {
            // The steps act on things as they stand now, so they are never taken back to an older day.
            if (first.equals(last.plusDays(1))) {
                all.forEach(step -> counts.add(step.name(), step.close(last)));
            }
            rounds.through(last, catalog, counts);
            return new Closing(last, 0, counts.all(), watch.countSetAside());
        }
        boolean firstEver = days.closedThrough().isEmpty();
        long total = ChronoUnit.DAYS.between(first, last) + 1;
        for (long closed = 0; closed < total; closed++) {
            LocalDate day = first.plusDays(closed);
            rounds.through(day.minusDays(1), catalog, counts);
            days.begin(day);
            all.forEach(step -> counts.add(step.name(), step.close(day)));
            watch.call(day, firstEver && closed == 0);
            rounds.through(day, catalog, counts);
            days.close(day);
            progress.report(closed + 1, total);
        }
        return new Closing(last, total, counts.all(), watch.countSetAside());
    }
}
