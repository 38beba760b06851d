package org.ratebook.engine.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.Charge;

/** Collects a bill's lines during rating. */
final class BillBuilder {
    private final List<Line> lines = new ArrayList<>(16);

    /** Adds a line, unless it comes to nothing. */
    void add(LineHeading heading, Exact quantity, Exact price, Supplier<List<String>> steps) {
        Line line = new Line(heading, quantity, price, steps);
        if (!line.amount().isZero()) {
            lines.add(line);
        }
    }

    /** The sum of the lines so far that a percentage or minimum covers. */
    DeterminantValue coveredBy(Charge.OnSubtotal charge) {
        int above = lines.size();
        long cents = 0;
        for (Line line : lines) {
            cents += charge.covers(line.source()) ? line.amount().cents() : 0;
        }
        Money sum = new Money(cents);
        return DeterminantValue.of(
                sum.exact(),
                () -> "It covers " + sum.display() + ": "
                        + lines.subList(0, above).stream()
                                .filter(line -> charge.covers(line.source()))
                                .map(Line::charge)
                                .distinct()
                                .collect(Collectors.joining("; ")));
    }

    List<Line> all() {
        return lines;
    }
}
