package org.ratebook.office.tariffs;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.formula.ValueSpec;

/**
 * One version of a book together with its rate factors as they stood at some moment. It never changes, so a bill that
 * names its key can always be priced again.
 *
 * @param key the same for equal text and values, on any node
 * @param digest of the book's text alone
 */
public record Edition(String key, String digest, Book book, DatedValues values) {
    /** The context in which this book's rules are evaluated. */
    public RuleContext context(String customerClass, LocalDate on) {
        return RuleContext.of(book, customerClass, on).withValues(values);
    }

    /** The first day in a range, {@code to} excluded, on which a rate factor has no supplied value and no default. */
    public Optional<LocalDate> firstDayWithout(String name, LocalDate from, LocalDate to) {
        ValueSpec spec = Objects.requireNonNull(book.values().get(name), name);
        return from.datesUntil(to)
                .filter(day -> values.on(name, spec, day).isEmpty())
                .findFirst();
    }
}
