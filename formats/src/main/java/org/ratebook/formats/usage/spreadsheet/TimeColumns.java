package org.ratebook.formats.usage.spreadsheet;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ratebook.formats.table.CellDateTime;
import org.ratebook.formats.table.Notation;
import org.ratebook.formats.table.Row;
import org.ratebook.formats.usage.LocalZone;
import org.ratebook.formats.usage.spreadsheet.TimeColumn.Role;

/**
 * The columns that together say when a row's reading was taken.
 *
 * @param stamp the start; or the end, if that is all that the table gives
 * @param end present only beside a start
 * @param zone the index of a column of offsets such as PST or -08:00
 */
record TimeColumns(Pair stamp, @Nullable Pair end, boolean stampIsEnd, int zone) {
    private static final Predicate<String> ZONE = HeadingWords.oneOf("(time ?)?zone|tz|(utc |tz )?offset");

    /** The column with the time of day and the one with the date, which may be the same. */
    record Pair(TimeColumn time, TimeColumn date) {}

    /**
     * A time as a row writes it.
     *
     * @param wall counted like an epoch second, as if the clock showed UTC
     * @param sharesDate whether an end has no date of its own, and so may fall on the next day
     */
    record Stamp(
            long wall,
            boolean hasTime,
            boolean is2400,
            boolean sharesDate,
            @Nullable ZoneOffset offset) {
        long instant(ZoneOffset given) {
            return wall - given.getTotalSeconds();
        }
    }

    /** Null when the columns give no date. */
    static @Nullable TimeColumns of(List<SampledColumn> columns, List<TimeColumn> all) {
        // Beside times of day, a range of dates is the billing period and not the reading's own.
        boolean timed = all.stream().anyMatch(TimeColumn::givesTime);
        List<TimeColumn> found = all.stream()
                .filter(it -> !timed || !it.isRange() || it.samples().stream().anyMatch(CellDateTime::hasTime))
                .toList();
        int zone = SampledColumn.indexOf(columns, column -> column.named(ZONE));
        List<TimeColumn> starts =
                found.stream().filter(it -> it.role() != Role.END).toList();
        Pair start = pair(starts, starts);
        Pair end = pair(found.stream().filter(it -> it.role() == Role.END).toList(), found);
        if (start == null
                || (end != null
                        && end.time().givesTime()
                        && !start.time().givesTime()
                        && start.time().role() != Role.START)) {
            return end == null ? null : new TimeColumns(end, null, true, zone);
        }
        return new TimeColumns(start, end, false, zone);
    }

    boolean givesTime() {
        return stamp.time().givesTime();
    }

    /** Whether no heading says which end of the reading the stamp marks. */
    boolean isUnmarked() {
        return end == null && stamp.time().role() == Role.EITHER;
    }

    /** Null when the row has no date, or lacks the time of day that its table gives. */
    @Nullable
    Stamp read(Pair pair, Row row, Notation notation) {
        CellDateTime time = pair.time().read(row, notation);
        CellDateTime dated =
                time == null || time.date() != null ? time : pair.date().read(row, notation);
        LocalDate date = dated == null ? null : dated.date();
        if (time == null || date == null) {
            return null;
        }
        ZoneOffset offset = time.offset();
        if (offset == null && !row.cell(zone).isEmpty()) {
            CellDateTime zoned = notation.moment("00:00 " + row.cell(zone));
            offset = zoned == null ? null : zoned.offset();
        }
        long wall = date.toEpochDay() * LocalZone.DAY + Math.max(0, time.second());
        boolean sharesDate =
                time.date() == null && pair.date().role() != pair.time().role();
        return new Stamp(
                wall, time.hasTime() || pair.time().givesTime(), time.second() == LocalZone.DAY, sharesDate, offset);
    }

    /** Prefers a column with times, then one with offsets, then one that is headed as a start or an end. */
    private static @Nullable Pair pair(List<TimeColumn> own, List<TimeColumn> all) {
        TimeColumn time = own.stream()
                .min(Comparator.<TimeColumn, Boolean>comparing(it -> !it.givesTime())
                        .thenComparing(it -> !it.givesOffset())
                        .thenComparing(TimeColumn::role))
                .orElse(null);
        if (time == null || time.givesDate()) {
            return time == null ? null : new Pair(time, time);
        }
        return all.stream()
                .filter(TimeColumn::givesDate)
                .min(Comparator.<TimeColumn, Boolean>comparing(it -> it.utc() != time.utc())
                        .thenComparing(it -> it.role() != time.role())
                        .thenComparing(it -> it.role() != Role.EITHER))
                .map(date -> new Pair(time, date))
                .orElse(null);
    }
}
