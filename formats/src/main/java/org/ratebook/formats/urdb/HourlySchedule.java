package org.ratebook.formats.urdb;

import java.math.BigDecimal;
import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.engine.Refusal;
import tools.jackson.databind.JsonNode;

/** Which period of a price table each hour of each month's weekdays and weekends is in. Periods count from 0. */
record HourlySchedule(List<Week> months) {
    static final int HOURS = 24;

    /** The period of each hour of one month's days. */
    record Week(List<Integer> weekday, List<Integer> weekend) {
        long hoursIn(int period) {
            return 5L * Collections.frequency(weekday, period) + 2L * Collections.frequency(weekend, period);
        }

        List<Integer> periods() {
            return Stream.concat(weekday.stream(), weekend.stream())
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    /** A table of twelve months by 24 hours. A structure of one period needs none. */
    static List<List<Integer>> hourly(UrdbRecord urdb, String field, String structure, int periods) {
        JsonNode table = urdb.get(field);
        if (table.isMissingNode()) {
            return allFirst(field, structure, periods);
        }
        List<List<Integer>> rows = new ArrayList<>();
        for (JsonNode row : JsonValues.list(table, field, 12, "months")) {
            String where = field + " for " + Months.word(Month.of(rows.size() + 1));
            rows.add(JsonValues.list(row, where, HOURS, "hours").stream()
                    .map(hour -> period(hour, where, structure, periods))
                    .toList());
        }
        return rows;
    }

    /** A list of twelve months, each in one period all day. */
    static List<List<Integer>> monthly(UrdbRecord urdb, String field, String structure, int periods) {
        if (!urdb.has(field)) {
            return allFirst(field, structure, periods);
        }
        List<List<Integer>> rows = new ArrayList<>();
        for (JsonNode month : JsonValues.list(urdb.get(field), field, 12, "months")) {
            String where = field + " for " + Months.word(Month.of(rows.size() + 1));
            rows.add(Collections.nCopies(HOURS, period(month, where, structure, periods)));
        }
        return rows;
    }

    static HourlySchedule of(List<List<Integer>> weekdays, List<List<Integer>> weekends) {
        return new HourlySchedule(IntStream.range(0, 12)
                .mapToObj(month -> new Week(weekdays.get(month), weekends.get(month)))
                .toList());
    }

    Week in(Month month) {
        return months.get(month.ordinal());
    }

    /** The periods that have any hour. */
    List<Integer> periods() {
        return months.stream()
                .flatMap(week -> week.periods().stream())
                .distinct()
                .sorted()
                .toList();
    }

    Months monthsOf(int period) {
        return Months.where(month -> in(month).hoursIn(period) > 0);
    }

    /** Whether the price ever depends on the hour or the day, and not only on the month. */
    boolean dividesHours() {
        return months.stream().anyMatch(week -> week.periods().size() > 1);
    }

    private static List<List<Integer>> allFirst(String field, String structure, int periods) {
        if (periods > 1) {
            throw new Refusal(
                    field + " is missing, so nothing says when each of the " + periods + " periods of " + structure
                            + " applies",
                    JsonValues.REMEDY);
        }
        return Collections.nCopies(12, Collections.nCopies(HOURS, 0));
    }

    private static int period(JsonNode cell, String where, String structure, int periods) {
        BigDecimal number = JsonValues.number(cell, where);
        if (JsonValues.isBlank(cell)
                || number.scale() > 0
                || number.signum() < 0
                || number.compareTo(BigDecimal.valueOf(periods)) >= 0) {
            throw new Refusal(
                    where + " names period " + SafeText.brief(cell.toString()) + ", but " + structure + " has only "
                            + (periods == 1 ? "period 0" : "periods 0 to " + (periods - 1)),
                    "Add the missing period's prices from the utility's tariff, or correct the schedule.");
        }
        return number.intValueExact();
    }
}
