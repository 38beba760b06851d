package org.ratebook.formats.usage.spreadsheet;

import static org.ratebook.formats.usage.LocalZone.DAY;

import java.time.ZoneOffset;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.ratebook.formats.usage.LocalZone;
import org.ratebook.formats.usage.spreadsheet.TimeColumns.Stamp;

/**
 * Infers the interval length and sort order of one channel's timestamps. It needs little memory, and finds the same
 * spacing in whatever order the rows come.
 */
final class IntervalSpacing {
    private static final int LAST_DAY = 85_000;

    private long count;
    private long first;
    private long firstWall;
    private long previous;
    private long earliest = Long.MAX_VALUE;
    private long latest = Long.MIN_VALUE;
    private long step;
    private long rises;
    private boolean oneTimeOfDay = true;
    private boolean firstsOfMonths = true;
    private boolean any2400;
    private @Nullable Dates dates;

    /** The days on which readings given by dates alone start and end. */
    private record Dates(BitSet starts, BitSet ends, BitSet daysAfterEnds) {}

    void add(Stamp stamp, LocalZone zone) {
        ZoneOffset offset = stamp.offset();
        long time = offset == null ? stamp.wall() : stamp.instant(offset);
        if (oneTimeOfDay) {
            long wall = offset == null ? time : zone.wall(time);
            firstWall = count == 0 ? wall : firstWall;
            oneTimeOfDay = (wall - firstWall) % DAY == 0;
        }
        firstsOfMonths = firstsOfMonths && LocalZone.dateTime(stamp.wall()).getDayOfMonth() == 1;
        if (count++ == 0) {
            first = time;
        } else {
            rises += Long.signum(time - previous);
            step = greatestCommonDivisor(Math.abs(time - first), step);
        }
        previous = time;
        earliest = Math.min(earliest, time);
        latest = Math.max(latest, time);
        any2400 |= stamp.is2400();
    }

    void addDates(Stamp start, Stamp end) {
        long from = start.wall() / DAY;
        long to = end.wall() / DAY;
        if (from >= 0 && to >= from && to < LAST_DAY) {
            dates = dates == null ? new Dates(new BitSet(), new BitSet(), new BitSet()) : dates;
            dates.starts().set((int) from);
            dates.ends().set((int) to, to > from);
            dates.daysAfterEnds().set((int) to + 1);
        }
    }

    /** Whether an end date is a reading's last day rather than the next one's first. */
    boolean includesEndDate(Stamp start, Stamp end) {
        if (dates != null && dates.starts().intersects(dates.ends())) {
            return start.wall() == end.wall();
        }
        return start.wall() == end.wall()
                || (dates != null && dates.starts().intersects(dates.daysAfterEnds()))
                || LocalZone.dateTime(end.wall() + DAY).getDayOfMonth() == 1;
    }

    boolean isNewestFirst() {
        return rises < 0;
    }

    /** Whether the stamps must be interval ends, because one is 24:00. */
    boolean marksEnds() {
        return any2400;
    }

    /** Whether the times run from one step after midnight to midnight, as the ends of whole days' readings do. */
    boolean looksLikeEnds() {
        return step > 0
                && step < DAY
                && Math.floorMod(firstWall + earliest - first, DAY) == step
                && (latest - earliest + step) % DAY == 0;
    }

    /** The largest number of seconds that divides every distance between two times; 0 when there is only one. */
    long step() {
        return step;
    }

    /** Whether the readings are whole days or longer. Local days differ in length, so they need not be even. */
    boolean isDaily() {
        return step > 0 && (oneTimeOfDay || step % DAY == 0);
    }

    boolean followsLocalDays() {
        return oneTimeOfDay;
    }

    boolean isMonthly() {
        return isDaily() && firstsOfMonths;
    }

    /** Whether daily times are so few that they must be the dates of monthly or other irregular reads. */
    boolean isSparse() {
        return isDaily() && step != 7L * DAY && (latest - earliest) / (count - 1) > 20L * DAY;
    }

    private static long greatestCommonDivisor(long a, long b) {
        return b == 0 ? a : greatestCommonDivisor(b, a % b);
    }
}
