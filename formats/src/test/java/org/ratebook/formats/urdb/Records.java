package org.ratebook.formats.urdb;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.engine.rating.Line;
import org.ratebook.engine.rating.RatedBill;
import org.ratebook.engine.rating.Rater;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.engine.usage.Usage;
import org.ratebook.formats.book.BookReader;
import org.ratebook.formats.table.InputFile;

/** Small records and loads. Everything is in 2018, in UTC, whose January has 23 weekdays and 8 weekend days. */
final class Records {
    private static final LocalDateTime NEW_YEAR = LocalDateTime.of(2018, 1, 1, 0, 0);

    private Records() {}

    /** The fields of a record, with single quotes for double. */
    static UrdbImport imported(String... fields) {
        return fromText(json(fields));
    }

    static String json(String... fields) {
        return "{" + String.join(",\n", fields).replace('\'', '"') + "}";
    }

    static UrdbImport fromText(String text) {
        return UrdbImport.of(
                InputFile.of("record.json", text.getBytes(StandardCharsets.UTF_8)), null, "test", ZoneOffset.UTC);
    }

    /** A schedule field from the period of each month (1 to 12) and hour. */
    static String schedule(String field, BiFunction<Integer, Integer, Integer> period) {
        return "'" + field + "': "
                + IntStream.rangeClosed(1, 12)
                        .mapToObj(month -> IntStream.range(0, 24)
                                .mapToObj(hour -> period.apply(month, hour))
                                .toList())
                        .toList();
    }

    /** Period 1 from noon to 18:00 of every day, else period 0. */
    static String afternoons(String table) {
        return everyDay(table, (month, hour) -> hour >= 12 && hour < 18 ? 1 : 0);
    }

    static String everyDay(String table, BiFunction<Integer, Integer, Integer> period) {
        return schedule(table + "weekdayschedule", period) + ", " + schedule(table + "weekendschedule", period);
    }

    /** A year of quarter-hours at a steady kW, but for those listed as "2018-01-10T13:00=50". */
    static Series load(int kw, String... spikes) {
        return load("kWh", Flow.FORWARD, kw, spikes);
    }

    static Series load(String unit, Flow flow, int kw, String... spikes) {
        long[] readings = new long[365 * 96];
        Arrays.fill(readings, kw * Series.MILLION / 4);
        for (String spike : spikes) {
            String[] parts = spike.split("=", -1);
            int index = (int) (ChronoUnit.MINUTES.between(NEW_YEAR, LocalDateTime.parse(parts[0])) / 15);
            readings[index] = Long.parseLong(parts[1]) * Series.MILLION / 4;
        }
        return year(unit, flow, readings);
    }

    static Series year(String unit, Flow flow, long[] quarterHours) {
        return Series.even("meter", unit, flow, NEW_YEAR.toEpochSecond(ZoneOffset.UTC), 900, quarterHours);
    }

    static RatedBill bill(UrdbImport imported, int month, Series... series) {
        return bill(BookReader.read(imported.files()), month, Map.of(), series);
    }

    static RatedBill bill(UrdbImport imported, int month, Map<String, String> inputs, Series... series) {
        return bill(BookReader.read(imported.files()), month, inputs, series);
    }

    static RatedBill bill(Book book, int month, Map<String, String> inputs, Series... series) {
        LocalDate from = LocalDate.of(2018, month, 1);
        return Rater.prepare(book, "main", BillingPeriod.regular(from, from.plusMonths(1)), inputs, DatedValues.NONE)
                .rate(Usage.of(series));
    }

    /** Each line as "Energy, tier 1 12.00". */
    static List<String> lines(RatedBill bill) {
        return bill.lines().stream().map(Line::toString).toList();
    }
}
