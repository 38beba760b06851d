package org.ratebook.office.library;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A value as a form or an API call gives it, for the book named in the address. */
record NewValue(String name, LocalDate from, BigDecimal value) {
    SuppliedValue in(String book) {
        return new SuppliedValue(book, name, from, value);
    }
}
