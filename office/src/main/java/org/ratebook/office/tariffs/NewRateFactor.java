package org.ratebook.office.tariffs;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A value as a form or an API call gives it, for the book named in the address. */
public record NewRateFactor(String name, LocalDate from, BigDecimal value) {
    public RateFactor in(String book) {
        return new RateFactor(book, name, from, value);
    }
}
