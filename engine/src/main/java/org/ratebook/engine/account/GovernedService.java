package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Inquiry;

/**
 * One of an account's services, with the terms that govern its charges.
 *
 * @param terms gives the service's book, class and inputs on any day
 */
public record GovernedService(
        long id, LocalDate startsOn, @Nullable LocalDate stopsOn, Function<LocalDate, Inquiry> terms) {

    public Inquiry on(LocalDate day) {
        return terms.apply(day);
    }

    public Book book() {
        return on(startsOn).book();
    }

    public boolean runsOn(LocalDate day) {
        return !startsOn.isAfter(day) && (stopsOn == null || stopsOn.isAfter(day));
    }
}
