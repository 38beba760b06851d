package org.ratebook.formats.usage.spreadsheet;

import java.math.BigDecimal;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.usage.Flow;
import org.ratebook.formats.table.Notation;
import org.ratebook.formats.table.Row;
import org.ratebook.formats.usage.FileUnit;

/**
 * What the titles and labelled lines above a table say about it. A later section keeps what it does not restate.
 *
 * @param unit as written; empty when not stated
 */
record Preamble(String meter, String unit, Flow flow, Commodity commodity) {
    static final Preamble NONE = new Preamble("", "", Flow.FORWARD, Commodity.UNSTATED);

    private static final Predicate<String> METER = HeadingWords.oneOf("meter( ?(id|number|no|num|serial( number)?))?");
    private static final Predicate<String> UNIT = HeadingWords.oneOf("uom|units?( of measure(ment)?)?");
    private static final Predicate<String> TOTAL = HeadingWords.oneOf("total (usage|consumption)");
    private static final Predicate<String> OTHER_LABEL = HeadingWords.oneOf(
            "(customer )?name|(service )?address|account( .*)?"
                    + "|service|disclaimer|title|(reading )?(start|end)( date)?|(grand |sub ?)?totals?( .*)?|sum|average");
    private static final Predicate<String> PERSONAL = HeadingWords.anyOf("name|address|location|disclaimer");
    private static final Predicate<String> SECTION =
            HeadingWords.oneOf("((electric|energy|usage|kwh|direction|flow|channel|data|section) ?)*"
                    + "(delivered|received|import(ed)?|export(ed)?|consumption|generation|net)"
                    + "( (electric|energy|usage|kwh|data|section|(to|from|by) .*))*");
    private static final Predicate<String> ELECTRIC = HeadingWords.anyOf("electric(ity)?|energy|power");
    private static final Predicate<String> PIPED = HeadingWords.anyOf("gas|water|steam");
    private static final int LONGEST_TITLE = 100;

    enum Commodity {
        UNSTATED,
        ELECTRIC,
        PIPED
    }

    /** Whether a row is a label with its value, or a total, rather than a reading. */
    static boolean isLabelled(Row row) {
        String label = HeadingWords.of(
                row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(""));
        return METER.or(UNIT).or(OTHER_LABEL).test(label);
    }

    /** The control total that a row states, if it does. */
    static @Nullable BigDecimal total(Row row, Notation notation) {
        return row.size() == 2 && TOTAL.test(HeadingWords.of(row.cell(0))) ? notation.decimal(row.cell(1), 1) : null;
    }

    Preamble and(Row row) {
        String text = String.join(" ", row.cells());
        if (text.length() > LONGEST_TITLE) {
            return this;
        }
        String[] pair =
                row.size() == 1 ? row.cell(0).split(": *", 2) : row.cells().toArray(String[]::new);
        String label = HeadingWords.of(pair[0]);
        if (pair.length == 2 && METER.test(label)) {
            return new Preamble(row.size() == 1 ? pair[1] : row.id(1), unit, flow, commodity);
        }
        if (pair.length == 2 && UNIT.test(label)) {
            return new Preamble(meter, pair[1], flow, commodity);
        }
        String words = HeadingWords.of(text);
        Flow section = SECTION.test(words) ? HeadingWords.flow(words) : null;
        Preamble next = PERSONAL.test(label) ? this : about(words);
        return section == null
                ? next
                : new Preamble(meter, FileUnit.in(words) == null ? unit : words, section, next.commodity);
    }

    Preamble flowing(Flow direction) {
        return new Preamble(meter, unit, direction, commodity);
    }

    /** Takes the commodity from words that name one. Gas is energy too, so the word "energy" does not undo it. */
    Preamble about(String words) {
        if (PIPED.test(words)) {
            return new Preamble(meter, unit, flow, Commodity.PIPED);
        }
        return commodity == Commodity.UNSTATED && ELECTRIC.test(words)
                ? new Preamble(meter, unit, flow, Commodity.ELECTRIC)
                : this;
    }
}
