package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.RuleContext;

/**
 * One of an account's services, with the terms that govern its charges.
 *
 * @param terms gives the service's book, class and inputs on any day
 */
public record ServiceWithTerms(
        long id, LocalDate startsOn, @Nullable LocalDate stopsOn, Function<LocalDate, RuleContext> terms) {

    public RuleContext on(LocalDate day) {
        return terms.apply(day);
    }

    public Book book() {
        return on(startsOn).book();
    }

    public boolean runsOn(LocalDate day) {
        return !startsOn.isAfter(day) && (stopsOn == null || stopsOn.isAfter(day));
    }
}
