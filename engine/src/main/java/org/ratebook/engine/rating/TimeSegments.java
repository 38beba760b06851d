package org.ratebook.engine.rating;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.calendar.TimeOfUse;

/**
 * A period's time-of-use segments, cut at every local midnight and every change of time-of-use period. Readings are
 * summed once by segment, and each line then adds up a few segments. The boundaries are instants, so only this class
 * deals with 23-hour and 25-hour days.
 */
final class TimeSegments {
    private record Segment(long start, int day, List<String> periods) {}

    private static final int QUARTER_HOUR = 900;

    private final List<Segment> slices = new ArrayList<>();
    private final long end;
    private final Optional<int[]> quarterHours;
    private final Map<Integer, Optional<int[]>> indexesByStep = new ConcurrentHashMap<>();

    TimeSegments(Book book, BillingPeriod period, List<TimeOfUse> divisions) {
        ZoneId zone = book.zone();
        Set<Integer> minutes = new TreeSet<>();
        divisions.forEach(division -> minutes.addAll(division.boundaryMinutes()));
        for (int day = 0; day < period.days(); day++) {
            LocalDate date = period.from().plusDays(day);
            List<TimeOfUse.DayKind> kinds = divisions.stream()
                    .map(division -> division.kindOf(date, book.holidays()))
                    .toList();
            List<String> previous = null;
            for (Instant cut : cuts(date, minutes, zone)) {
                int minute = cut.atZone(zone).toLocalTime().toSecondOfDay() / 60;
                List<String> periods = new ArrayList<>();
                for (int i = 0; i < divisions.size(); i++) {
                    periods.addAll(divisions.get(i).periodsAt(date, kinds.get(i), minute, book.seasons()));
                }
                if (!periods.equals(previous)) {
                    slices.add(new Segment(cut.getEpochSecond(), day, periods));
                    previous = periods;
                }
            }
        }
        this.end = period.to().atStartOfDay(zone).toEpochSecond();
        this.quarterHours = findIndexes(QUARTER_HOUR);
    }

    /** A day's boundaries: midnight, any clock change, and each instant at which the clock shows one of the minutes. */
    private static Set<Instant> cuts(LocalDate date, Set<Integer> minutes, ZoneId zone) {
        Instant midnight = date.atStartOfDay(zone).toInstant();
        Set<Instant> cuts = new TreeSet<>(Set.of(midnight));
        for (int minute : minutes) {
            LocalDateTime shown = date.atStartOfDay().plusMinutes(minute);
            zone.getRules().getValidOffsets(shown).forEach(offset -> cuts.add(shown.toInstant(offset)));
        }
        ZoneOffsetTransition jump = minutes.isEmpty() ? null : zone.getRules().nextTransition(midnight);
        if (jump != null
                && jump.getInstant()
                        .isBefore(date.plusDays(1).atStartOfDay(zone).toInstant())) {
            cuts.add(jump.getInstant());
        }
        return cuts;
    }

    int count() {
        return slices.size();
    }

    /** When a segment begins; one past the last gives the end of the period. */
    long start(int slice) {
        return slice < slices.size() ? slices.get(slice).start() : end;
    }

    long end() {
        return end;
    }

    boolean samePeriods(int first, int second) {
        return slices.get(first).periods().equals(slices.get(second).periods());
    }

    int[] within(BitSet days, @Nullable String period) {
        return IntStream.range(0, count())
                .filter(i -> days.get(slices.get(i).day())
                        && (period == null || slices.get(i).periods().contains(period)))
                .toArray();
    }

    /**
     * For readings of one length from the start of the period, the index at which each segment begins, and then their
     * number. Empty if a boundary falls inside a reading. The result is cached by reading length.
     */
    Optional<int[]> indexes(int step) {
        return step == QUARTER_HOUR ? quarterHours : indexesByStep.computeIfAbsent(step, this::findIndexes);
    }

    private Optional<int[]> findIndexes(int seconds) {
        int[] indexes = new int[count() + 1];
        for (int i = 0; i < indexes.length; i++) {
            long elapsed = start(i) - start(0);
            if (elapsed % seconds != 0) {
                return Optional.empty();
            }
            indexes[i] = (int) (elapsed / seconds);
        }
        return Optional.of(indexes);
    }
}
