package org.ratebook.office.billing.rules;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.rating.Line;
import org.ratebook.engine.rating.RatedBill;
import org.ratebook.office.billing.BillLine;

/** A bill line with its explanation, which is computed only on demand. */
public record ExplainedLine(BillLine line, Supplier<List<String>> steps) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("MMM d", Locale.US);

    public static ExplainedLine of(Line line) {
        return new ExplainedLine(BillLine.of(line), line::steps);
    }

    /**
     * One line for each that differs, so that every tax and surcharge is credited to its own general-ledger account.
     */
    public static List<ExplainedLine> differences(RatedBill estimated, RatedBill revised) {
        record Place(String charge, LocalDate from, Exact price) {}
        Map<Place, Line> before = new LinkedHashMap<>();
        Map<Place, Line> after = new LinkedHashMap<>();
        estimated.lines().forEach(line -> before.put(new Place(line.charge(), line.from(), line.price()), line));
        revised.lines().forEach(line -> after.put(new Place(line.charge(), line.from(), line.price()), line));
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .map(place -> difference(Optional.ofNullable(before.get(place)), Optional.ofNullable(after.get(place))))
                .filter(explained -> !explained.line().amount().isZero())
                .toList();
    }

    private static ExplainedLine difference(Optional<Line> before, Optional<Line> after) {
        Line either = before.or(() -> after).orElseThrow();
        Exact quantity = after.map(Line::quantity)
                .orElse(Exact.ZERO)
                .minus(before.map(Line::quantity).orElse(Exact.ZERO));
        Money billed = before.map(Line::amount).orElse(Money.ZERO);
        Money owed = after.map(Line::amount).orElse(Money.ZERO);
        String description = "%s, true-up of %s to %s"
                .formatted(either.charge(), DAY.format(either.from()), DAY.format(either.to()));
        BillLine line = new BillLine(
                either.charge(),
                description,
                either.category(),
                either.remitTo(),
                quantity.toBigDecimal(),
                either.unit(),
                either.price().toBigDecimal(),
                owed.minus(billed),
                either.clause(),
                true);
        return new ExplainedLine(
                line,
                () -> List.of(
                        "Billed on the estimate: " + sum(before),
                        "Owed on the use that the actual read proves: " + sum(after),
                        owed.display() + " - " + billed.display() + " = "
                                + line.amount().display()));
    }

    private static String sum(Optional<Line> line) {
        return line.map(found -> found.displayQuantity() + " × " + found.displayPrice() + " = "
                        + found.amount().display())
                .orElse("nothing");
    }
}
