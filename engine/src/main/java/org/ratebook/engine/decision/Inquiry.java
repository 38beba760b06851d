package org.ratebook.engine.decision;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.OfficeDays;
import org.ratebook.engine.terms.OfficeTerms;
import org.ratebook.engine.terms.Terms;

/**
 * The setting of a question: which book, what class of customer, and on which business date.
 *
 * @param inputs answers to the book's inputs, as text; they are checked when a formula is first worked out
 */
public record Inquiry(Book book, String customerClass, LocalDate on, Map<String, String> inputs, DatedValues values) {

    private static final String CLASS = "class";

    public Inquiry {
        inputs = Map.copyOf(inputs);
    }

    /** A question with no inputs, and no values but the book's defaults. */
    public static Inquiry of(Book book, String customerClass, LocalDate on) {
        return new Inquiry(book, customerClass, on, Map.of(), DatedValues.NONE);
    }

    /** The same question on another day. */
    public Inquiry on(LocalDate other) {
        return new Inquiry(book, customerClass, other, inputs, values);
    }

    /** The same question with further inputs, which replace any of the same name. */
    public Inquiry withInputs(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(inputs);
        all.putAll(more);
        return new Inquiry(book, customerClass, on, all, values);
    }

    /** The same question under the values that the utility has supplied. */
    public Inquiry withValues(DatedValues supplied) {
        return new Inquiry(book, customerClass, on, inputs, supplied);
    }

    public Terms terms() {
        return book.terms();
    }

    /** What the book's formulas see. A misspelt class is refused, since it would lose a customer their rights. */
    public Scope scope() {
        Map<String, String> given =
                book.inputs().containsKey(CLASS) ? withInputs(Map.of(CLASS, customerClass)).inputs : inputs;
        return book.scope(given, values, on);
    }

    /** The days on which the utility's office is open. */
    public OfficeDays officeDays() {
        OfficeTerms office = require(terms().office(), "office");
        return new OfficeDays(office, require(book.holidays().get(office.holidays()), "office holidays"));
    }

    /** A part of the terms that the decision cannot do without, or a {@link Refusal} that names its key. */
    public <T> T require(@Nullable T part, String key) {
        if (part == null) {
            throw new Refusal(
                    "the book " + book.id() + " has no '" + key + "' among its terms",
                    "If the tariff provides for it, add it to the book under 'terms'.");
        }
        return part;
    }
}
