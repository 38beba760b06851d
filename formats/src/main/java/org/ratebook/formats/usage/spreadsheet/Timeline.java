package org.ratebook.formats.usage.spreadsheet;

import static org.ratebook.formats.usage.LocalZone.DAY;
import static org.ratebook.formats.usage.LocalZone.HOUR;
import static org.ratebook.formats.usage.LocalZone.SKIPPED;

import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.usage.LocalZone;
import org.ratebook.formats.usage.spreadsheet.TimeColumns.Stamp;

/** Computes the start and end of one channel's readings, from each row's times and the spacing of all rows. */
final class Timeline {
    private static final String ADD_END = "Add a column with each reading's end or duration.";

    private final LocalZone zone;
    private final IntervalSpacing spacing = new IntervalSpacing();
    private final Set<Long> taken = new HashSet<>();

    /** In epoch seconds. */
    record Span(long start, long end) {}

    Timeline(LocalZone zone) {
        this.zone = zone;
    }

    IntervalSpacing spacing() {
        return spacing;
    }

    /** A reading with both ends given. Like the other methods, null when the clocks skipped its start. */
    @Nullable
    Span between(Stamp start, Stamp end) {
        if (!start.hasTime() && !end.hasTime()) {
            long days = spacing.includesEndDate(start, end) ? DAY : 0;
            return new Span(zone.first(start.wall()), zone.first(end.wall() + days));
        }
        long endWall = exclusive(end.wall());
        ZoneOffset endOffset = end.offset() != null ? end.offset() : start.offset();
        boolean sameDay = Math.floorDiv(endWall, DAY) == Math.floorDiv(start.wall(), DAY);
        boolean turnedBack = start.offset() == null
                ? zone.isRepeated(start.wall()) && zone.isRepeated(endWall)
                : end.offset() != null;
        if (sameDay && endWall <= start.wall() && !turnedBack && (end.sharesDate() || endWall % DAY == 0)) {
            endWall += DAY;
        }
        long from = instant(start, false, spacing.isNewestFirst() && endWall > start.wall());
        if (from == SKIPPED) {
            return null;
        }
        if (endOffset != null) {
            return new Span(from, endWall - endOffset.getTotalSeconds());
        }
        // Near a clock change, 01:45 to 02:00 and 01:45 to 03:00 may each be a quarter of an hour.
        long shown = endWall - start.wall();
        return new Span(from, shown > 0 && shown <= HOUR ? from + shown : zone.firstAfter(endWall, from));
    }

    /** A reading with one end given, and its length. */
    @Nullable
    Span lasting(Stamp stamp, boolean isEnd, long seconds) {
        if (seconds % DAY == 0 && stamp.offset() == null) {
            return toWall(stamp, isEnd, seconds, 0);
        }
        long instant = instant(stamp, isEnd, spacing.isNewestFirst());
        if (instant == SKIPPED) {
            return null;
        }
        return isEnd ? new Span(instant - seconds, instant) : new Span(instant, instant + seconds);
    }

    /**
     * A reading with one end given, whose length must be the spacing of the times.
     *
     * @param usualStep the spacing of the table's other channels, for one that has a single reading; or 0
     */
    @Nullable
    Span spaced(Stamp stamp, boolean isEnd, long usualStep) {
        if (spacing.isMonthly() && !isEnd) {
            return toWall(stamp, false, 0, 1);
        }
        if (spacing.isSparse()) {
            throw new Refusal("the dates are weeks apart, and nothing shows which days each reading covers", ADD_END);
        }
        long step = spacing.step() > 0 ? spacing.step() : stamp.hasTime() ? usualStep : DAY;
        if (spacing.isDaily() || !stamp.hasTime()) {
            long days = step == 7L * DAY ? step : DAY;
            boolean ending = isEnd && stamp.hasTime();
            return spacing.followsLocalDays() ? toWall(stamp, ending, days, 0) : lasting(stamp, ending, days);
        }
        if (step == 0) {
            throw new Refusal("there is only one time, so the length of its reading is unknown", ADD_END);
        }
        if (step % 60 != 0 && (60 % step != 0 || step == 1)) {
            throw new Refusal("the times are not evenly spaced, so the length of a reading is unknown", ADD_END);
        }
        return lasting(stamp, isEnd, step);
    }

    /** A reading that follows the calendar, so that a day may have 23 or 25 hours. */
    private Span toWall(Stamp stamp, boolean isEnd, long seconds, int months) {
        ZoneOffset offset = stamp.offset();
        long instant = offset == null ? zone.first(stamp.wall()) : stamp.instant(offset);
        boolean local = offset == null || spacing.followsLocalDays();
        long wall = local ? zone.wall(instant) : stamp.wall();
        long move = LocalZone.plusMonths(stamp.wall(), months) - stamp.wall() + (isEnd ? -seconds : seconds);
        long other = local ? zone.first(wall + move) : instant + move;
        return new Span(Math.min(instant, other), Math.max(instant, other));
    }

    private long instant(Stamp stamp, boolean isEnd, boolean newestFirst) {
        ZoneOffset offset = stamp.offset();
        long wall = isEnd ? exclusive(stamp.wall()) : stamp.wall();
        if (offset != null) {
            return wall - offset.getTotalSeconds();
        }
        return isEnd ? zone.end(wall, taken, newestFirst) : zone.start(wall, taken, newestFirst);
    }

    /** An end of 00:14 or 00:14:59 names the reading's last minute or second, unless readings are that short. */
    private long exclusive(long end) {
        if (end % 60 == 59) {
            return end + 1;
        }
        return end % 300 == 240 && spacing.step() % 300 == 0 ? end + 60 : end;
    }
}
