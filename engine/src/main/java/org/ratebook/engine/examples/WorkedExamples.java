package org.ratebook.engine.examples;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Example;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.engine.rating.Line;
import org.ratebook.engine.rating.RatedBill;
import org.ratebook.engine.rating.Rater;
import org.ratebook.engine.supply.WorksheetResult;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.engine.usage.Usage;

/** Runs a book's worked examples. */
public final class WorkedExamples {
    private static final int QUARTER_HOUR = 900;

    private WorkedExamples() {}

    /** How the book's answer differs from the example's; empty when they agree. */
    public static Optional<String> disagreement(Book book, Example example) {
        try {
            if (example instanceof Example.OfWorksheet sheet) {
                return ofWorksheet(book, sheet);
            }
            if (example instanceof Example.OfQuote quote) {
                return WorkedQuotes.disagreement(book, quote);
            }
            return example instanceof Example.OfBill bill ? ofBill(book, bill) : ofRule(book, (Example.OfRule) example);
        } catch (Refusal refusal) {
            boolean expected = example instanceof Example.OfBill bill
                    && bill.refused() != null
                    && refusal.getMessage().contains(bill.refused());
            return expected ? Optional.empty() : Optional.of("it was refused: " + refusal.getMessage());
        }
    }

    private static Optional<String> ofWorksheet(Book book, Example.OfWorksheet example) {
        Scope figures = book.scope(example.set(), DatedValues.NONE, LocalDate.MAX);
        BigDecimal value = WorksheetResult.of(book, example.worksheet(), example.lines(), figures)
                .value();
        return value.compareTo(example.result()) == 0 ? Optional.empty() : differs(example.result(), value);
    }

    private static Optional<String> ofRule(Book book, Example.OfRule example) {
        LocalDate on = Objects.requireNonNullElse(example.on(), LocalDate.MAX);
        Object result = book.workOut(example.rule(), example.set(), DatedValues.NONE, on)
                .result();
        boolean agrees = result instanceof Exact number && example.result().matches("-?[\\d.]+")
                ? number.equals(Exact.of(example.result()))
                : result instanceof Money amount && example.result().matches("-?[\\d.]+")
                        ? amount.exact().equals(Exact.of(example.result()))
                        : Objects.toString(result, "none").equals(example.result());
        return agrees ? Optional.empty() : differs(example.result(), Objects.toString(result, "none"));
    }

    private static Optional<String> ofBill(Book book, Example.OfBill example) {
        BillingPeriod period = new BillingPeriod(example.from(), example.to(), example.opening(), example.closing());
        Map<String, NavigableMap<LocalDate, BigDecimal>> values = new HashMap<>();
        example.values().forEach((name, dated) -> values.put(name, dated.versions()));
        List<Series> series = new ArrayList<>();
        example.load().forEach((unit, load) -> series.add(series(unit, load, period, book.zone())));
        RatedBill bill = Rater.prepare(book, example.schedule(), period, example.set(), new DatedValues(values))
                .rate(Usage.of(series));
        if (!example.lines().isEmpty()
                && !example.lines()
                        .equals(bill.lines().stream().map(Line::amount).toList())) {
            return differs("the lines " + example.lines(), bill.lines());
        }
        return bill.total().equals(example.total())
                ? Optional.empty()
                : differs(Objects.toString(example.total(), "a refusal"), bill.total() + " from " + bill.lines());
    }

    private static Series series(String unit, Example.Load load, BillingPeriod period, ZoneId zone) {
        Series.Builder readings = Series.builder("example", unit, Flow.FORWARD);
        ZonedDateTime end = period.to().atStartOfDay(zone);
        for (ZonedDateTime at = period.from().atStartOfDay(zone); at.isBefore(end); at = at.plusSeconds(QUARTER_HOUR)) {
            BigDecimal amount = load.at().getOrDefault(at.toLocalDateTime(), load.each());
            readings.add(
                    at.toEpochSecond(), QUARTER_HOUR, amount.movePointRight(6).longValue());
        }
        return readings.build();
    }

    private static Optional<String> differs(Object expected, Object found) {
        return Optional.of("expected " + expected + ", but the book gives " + found);
    }
}
