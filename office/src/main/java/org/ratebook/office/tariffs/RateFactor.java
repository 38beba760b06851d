package org.ratebook.office.tariffs;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A number that the utility supplies for one of a book's values, and the day on which it takes effect. */
public record RateFactor(String book, String name, LocalDate from, BigDecimal value) {}
