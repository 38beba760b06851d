package org.ratebook.engine.terms;

import java.math.BigDecimal;
import java.time.Period;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.SelfChecking;

/**
 * A calculation that proposes one of the book's rate factors. Its rule's inputs are the figures to ask for.
 *
 * @param every how often it is computed
 * @param adoptedBy the body whose decision must be cited, where staff alone may not set the value
 * @param lines present where a figure is an average weighted by quantities
 * @param billed figures that can be read off the bills of the period before
 * @param carried for each figure that is brought forward, the rule that gives it on the last adopted worksheet
 */
public record WorksheetTerms(
        String label,
        String proposes,
        String rule,
        Period every,
        @Nullable String adoptedBy,
        @Nullable Lines lines,
        Map<String, Billed> billed,
        Map<String, String> carried,
        String clause)
        implements SelfChecking {

    /**
     * A list of purchases or deliveries, each a quantity and a rate.
     *
     * @param quantity the input that receives the sum of the quantities
     * @param weighted the input that receives the sum of each quantity times its rate
     */
    public record Lines(String label, String rateLabel, String quantity, String weighted) {}

    /** The sum of the bills' lines that have one of these names or categories. */
    public record Billed(Sum sum, List<String> of) {}

    /** Which column of the lines is summed. */
    public enum Sum {
        AMOUNT,
        QUANTITY
    }

    /** One purchase or delivery. */
    public record Line(String source, BigDecimal quantity, BigDecimal rate) {}

    @Override
    public void check(BookFindings findings) {
        findings.value(proposes);
        findings.rule(rule);
        carried.values().forEach(findings::rule);
        carried.keySet().forEach(findings::input);
        billed.keySet().forEach(findings::input);
        billed.values().forEach(figure -> figure.of().forEach(findings::charge));
        if (lines != null) {
            findings.input(lines.quantity());
            findings.input(lines.weighted());
        }
    }
}
