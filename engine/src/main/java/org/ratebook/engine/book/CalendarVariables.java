package org.ratebook.engine.book;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.calendar.Season;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Vocabulary;

/** The calendar variables of formulas: {@code as-of} is the date, and a season's name is true during that season. */
public final class CalendarVariables {
    private static final String DAY = "as-of";

    private CalendarVariables() {}

    /** Whether a formula depends on the date or the season, directly or through rules. */
    public static boolean usedBy(Book book, @Nullable Formula formula) {
        return formula != null
                && !Collections.disjoint(of(book), book.vocabulary().dependenciesOf(formula.names()));
    }

    /** The calendar variables, except any whose name the book uses for an input, value, rule or quantity. */
    static Set<String> of(Book book) {
        Vocabulary own = book.vocabulary();
        Set<String> names = new LinkedHashSet<>(book.seasons().keySet());
        names.add(DAY);
        names.removeIf(name -> own.settable(name).isPresent()
                || own.rules().containsKey(name)
                || book.quantities().containsKey(name));
        return names;
    }

    /** A calendar variable's value. Null for any other name, and for {@link LocalDate#MAX}, which means no date. */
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
