package org.ratebook.office.tariffs;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A rate factor from a form or an API call, for the book named in the URL. */
public record NewRateFactor(String name, LocalDate from, BigDecimal value) {
    public RateFactor in(String book) {
        return new RateFactor(book, name, from, value);
    }
}
