package org.ratebook.engine.rating;

import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.engine.Supported;

/**
 * The new charges of one service for one period.
 *
 * @param warnings what did not stop the bill but should be known by whoever sends it
 */
@Supported
public record RatedBill(List<Line> lines, List<String> warnings) {
    public RatedBill {
        lines = List.copyOf(lines);
        warnings = List.copyOf(warnings);
    }

    /** The sum of the rounded lines. */
    public Money total() {
        long cents = 0;
        for (Line line : lines) {
            cents = Math.addExact(cents, line.amount().cents());
        }
        return new Money(cents);
    }
}
