package org.ratebook.engine.book;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.calendar.Season;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Vocabulary;

/** What a formula can ask of its day: {@code as-of} is the date, and a season's name is whether the date is in it. */
public final class CalendarNames {
    private static final String DAY = "as-of";

    private CalendarNames() {}

    /** Whether a formula's answer can turn with the day or the season, directly or through rules. */
    public static boolean usedBy(Book book, @Nullable Formula formula) {
        return formula != null
                && !Collections.disjoint(of(book), book.vocabulary().reachedFrom(formula.names()));
    }

    /** A name that the book gives to something of its own keeps that meaning. */
    static Set<String> of(Book book) {
        Vocabulary own = book.vocabulary();
        Set<String> names = new LinkedHashSet<>(book.seasons().keySet());
        names.add(DAY);
        names.removeIf(name -> own.settable(name).isPresent()
                || own.rules().containsKey(name)
                || book.quantities().containsKey(name));
        return names;
    }

    /** Null for any other name, and for {@link LocalDate#MAX}, which stands for no day in particular. */
    static @Nullable Object value(Book book, String name, LocalDate day) {
        if (day.equals(LocalDate.MAX) || book.quantities().containsKey(name)) {
            return null;
        }
        Season season = book.seasons().get(name);
        if (season != null) {
            return season.contains(day);
        }
        return name.equals(DAY) ? day : null;
    }
}
