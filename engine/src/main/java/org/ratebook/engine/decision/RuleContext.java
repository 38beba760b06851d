package org.ratebook.engine.decision;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.calendar.BusinessDays;
import org.ratebook.engine.calendar.OfficeTerms;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.Terms;

/**
 * The context of a decision: the book, customer class, business date, inputs and rate factors.
 *
 * @param inputs answers to the book's inputs, as text; they are checked when a formula is first evaluated
 */
public record RuleContext(
        Book book, String customerClass, LocalDate on, Map<String, String> inputs, DatedValues values) {

    private static final String CLASS = "class";

    public RuleContext {
        inputs = Map.copyOf(inputs);
    }

    /** A context with no inputs, and no values but the book's defaults. */
    public static RuleContext of(Book book, String customerClass, LocalDate on) {
        return new RuleContext(book, customerClass, on, Map.of(), DatedValues.NONE);
    }

    public RuleContext on(LocalDate other) {
        return new RuleContext(book, customerClass, other, inputs, values);
    }

    /** A copy with more inputs, which replace any of the same name. */
    public RuleContext withInputs(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(inputs);
        all.putAll(more);
        return new RuleContext(book, customerClass, on, all, values);
    }

    public RuleContext withValues(DatedValues supplied) {
        return new RuleContext(book, customerClass, on, inputs, supplied);
    }

    public Terms terms() {
        return book.terms();
    }

    /** The scope for the book's formulas. A misspelt class is refused, since it would drop the class's protections. */
    public Scope scope() {
        Map<String, String> given =
                book.inputs().containsKey(CLASS) ? withInputs(Map.of(CLASS, customerClass)).inputs : inputs;
        return book.scope(given, values, on);
    }

    public BusinessDays officeDays() {
        OfficeTerms office = require(terms().office(), "office");
        return new BusinessDays(office, require(book.holidays().get(office.holidays()), "office holidays"));
    }

    /** Returns a required section of the terms, or throws a {@link Refusal} that names its key. */
    public <T> T require(@Nullable T part, String key) {
        if (part == null) {
            throw new Refusal(
                    "the book " + book.id() + " has no '" + key + "' among its terms",
                    "If the tariff provides for it, add it to the book under 'terms'.");
        }
        return part;
    }
}
