package org.ratebook.engine.quoting;

import java.util.List;
import java.util.stream.Collectors;
import org.ratebook.engine.Money;
import org.ratebook.engine.works.WorkType;

/** An amount that arises after the quote, with the lines that make it up: a settlement, an invoice, an abandonment. */
public record ItemizedAmount(List<Quote.Line> lines, Money total, String clause) {
    static ItemizedAmount of(List<Quote.Line> lines, String clause) {
        List<Quote.Line> charged = lines.stream()
                .filter(line -> line.paid() != WorkType.Paid.AS_BOND)
                .toList();
        return new ItemizedAmount(charged, Quote.sum(charged, line -> true), clause);
    }

    /** The lines in one sentence, for a record that has no room for a table. */
    public String itemised() {
        return lines.stream()
                .map(line -> line.label() + " " + line.amount().display())
                .collect(Collectors.joining("; "));
    }
}
