package org.ratebook.formats.usage.spreadsheet;

import static org.ratebook.formats.usage.LocalZone.DAY;
import static org.ratebook.formats.usage.LocalZone.HOUR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.formats.table.CellDateTime;
import org.ratebook.formats.table.Notation;

/**
 * One time-of-day column in a table with a row for each day.
 *
 * @param start the second of the day at which its reading starts; past midnight for the spare columns of a long day
 * @param repeated whether an earlier column has the same heading, as for the hour that comes twice
 */
record IntervalColumn(int column, int start, int seconds, boolean repeated) {
    private static final int FEWEST = 4;
    private static final int NOT_A_SLOT = -1;
    private static final String UNIT = "(?:[ _]?[(\\[]?(?:[km]?wh?|kvarh?|therms?|ccf)[)\\]]?[ _]?)?";
    private static final Pattern NUMBERED =
            Pattern.compile("(?i)" + UNIT + "(?:he|hb|hr?|hour(?: ending)?|int(?:erval)?)?[ _]?(\\d{1,4})" + UNIT);
    private static final Pattern TIMED = Pattern.compile("(?i)" + UNIT + "(\\d.{2,28}?)" + UNIT);

    private record Label(int column, int value, boolean range) {}

    /** The slots in time order; empty unless the headings divide a day evenly. */
    static List<IntervalColumn> of(List<String> headings) {
        List<Label> timed = new ArrayList<>();
        List<Label> numbered = new ArrayList<>();
        for (int column = 0; column < headings.size(); column++) {
            Matcher found = NUMBERED.matcher(headings.get(column));
            if (found.matches()) {
                numbered.add(new Label(column, Integer.parseInt(found.group(1)), false));
            } else if (found.usePattern(TIMED).matches()) {
                List<String> halves = TimeColumn.halves(found.group(1));
                int second = second(halves.isEmpty() ? found.group(1) : halves.get(0));
                if (second != NOT_A_SLOT) {
                    timed.add(new Label(column, second, !halves.isEmpty()));
                }
            }
        }
        if (timed.size() >= FEWEST) {
            return byTime(timed);
        }
        List<IntervalColumn> counted = byNumber(numbered);
        return !counted.isEmpty()
                ? counted
                : byTime(numbered.stream()
                        .map(it -> new Label(it.column(), second(TimeColumn.clock(it.value())), false))
                        .toList());
    }

    /** Midnight is the end of the last reading when it stands beside the latest time, or is written 24:00. */
    private static List<IntervalColumn> byTime(List<Label> labels) {
        int[] times = labels.stream().mapToInt(Label::value).distinct().sorted().toArray();
        int step = times.length < FEWEST ? 0 : times[1] - times[0];
        if (step == 0
                || DAY % step != 0
                || times.length != DAY / step
                || labels.stream().anyMatch(it -> it.value() % step != 0)) {
            return List.of();
        }
        int midnight = position(labels, 0);
        boolean ends =
                !labels.get(0).range() && (midnight < 0 || Math.abs(midnight - position(labels, DAY - step)) == 1);
        List<IntervalColumn> slots = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (Label label : labels) {
            int start = ends ? Math.floorMod(label.value() - step, DAY) : label.value();
            slots.add(new IntervalColumn(label.column(), start, step, !seen.add(start)));
        }
        slots.sort(Comparator.comparingInt((IntervalColumn slot) -> slot.start() / HOUR)
                .thenComparing(IntervalColumn::repeated)
                .thenComparingInt(IntervalColumn::start));
        return slots;
    }

    /** Columns numbered from 0 or 1, for hours, half hours, quarters or five minutes, perhaps with a 25th hour. */
    private static List<IntervalColumn> byNumber(List<Label> labels) {
        int lowest = labels.stream().mapToInt(Label::value).min().orElse(0);
        int perHour = labels.size() % 24 == 0 ? labels.size() / 24 : labels.size() % 25 == 0 ? labels.size() / 25 : 0;
        boolean consecutive = labels.stream()
                        .mapToInt(Label::value)
                        .distinct()
                        .filter(it -> it < lowest + labels.size())
                        .count()
                == labels.size();
        if (perHour == 0 || 60 % perHour != 0 || lowest > 1 || !consecutive) {
            return List.of();
        }
        int step = HOUR / perHour;
        return labels.stream()
                .map(it -> new IntervalColumn(it.column(), (it.value() - lowest) * step, step, false))
                .sorted(Comparator.comparingInt(IntervalColumn::start))
                .toList();
    }

    private static int position(List<Label> labels, int value) {
        return labels.stream().map(Label::value).toList().indexOf(value);
    }

    /** A heading such as 00:14 or 23:59 names the last minute of its reading. */
    private static int second(String text) {
        CellDateTime moment = Notation.anyMoment(text);
        if (moment == null || moment.date() != null) {
            return NOT_A_SLOT;
        }
        return moment.second() % 300 >= 240 ? (moment.second() / 300 + 1) * 300 : moment.second();
    }
}
