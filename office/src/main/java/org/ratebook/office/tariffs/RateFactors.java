package org.ratebook.office.tariffs;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Names;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.ValueSpec;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.tariffs.sql.RateFactorStore;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The rate factors that the utility has supplied. Correcting one never alters a bill that was priced by it. */
@Component
public class RateFactors {
    private final TariffLibrary library;
    private final ChangeLog log;
    private final RateFactorStore store;

    RateFactors(TariffLibrary library, ChangeLog log, RateFactorStore store) {
        this.library = library;
        this.log = log;
        this.store = store;
    }

    /** What supplying a value did. */
    public enum Effect {
        ADDED,
        CHANGED,
        UNCHANGED
    }

    /** A book's values by name, each newest first. */
    public List<RateFactor> of(String book) {
        return store.of(book);
    }

    /**
     * Supplies a value, in place of any of the same name and date.
     *
     * @throws Refusal if the book declares no such value, or the number is outside the book's range for it
     */
    @Transactional
    public void set(RateFactor value) {
        set(value, library.book(value.book()));
    }

    /** Removes a value that was entered for the wrong date. */
    @Transactional
    public void remove(String book, String name, LocalDate from) {
        store.remove(book, name, from)
                .ifPresent(was -> log.record(
                        "book", book, "Removed %s from %s, which was %s".formatted(name, from, was.toPlainString())));
    }

    public Effect set(RateFactor value, Book book) {
        check(value, book);
        Optional<BigDecimal> before = store.find(value);
        if (before.isPresent() && before.get().compareTo(value.value()) == 0) {
            return Effect.UNCHANGED;
        }
        store.set(value);
        log.record(
                "book",
                value.book(),
                "Set %s from %s to %s%s"
                        .formatted(
                                value.name(),
                                value.from(),
                                value.value().toPlainString(),
                                before.map(was -> ", which was " + was.toPlainString())
                                        .orElse("")));
        return before.isPresent() ? Effect.CHANGED : Effect.ADDED;
    }

    private static void check(RateFactor value, Book book) {
        ValueSpec spec = book.values().get(value.name());
        if (spec == null) {
            throw new Refusal(new Problem(
                    "name",
                    book.id() + " has no value '" + value.name() + "'",
                    Names.suggest(value.name(), book.values().keySet())));
        }
        try {
            spec.accept(value.value());
        } catch (Refusal outOfRange) {
            throw outOfRange.placed("value");
        }
    }
}
