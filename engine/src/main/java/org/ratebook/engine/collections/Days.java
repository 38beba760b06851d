package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.util.stream.Stream;

/** Comparisons of dates. */
final class Days {

    private Days() {}

    static LocalDate later(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }

    /** The latest of some days, and no earlier than {@code floor}. */
    static LocalDate latest(LocalDate floor, Stream<LocalDate> days) {
        return days.reduce(floor, Days::later);
    }
}
