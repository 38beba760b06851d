package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.util.stream.Stream;

final class LatestDate {

    private LatestDate() {}

    static LocalDate of(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }

    /** The latest of some days, and no earlier than {@code floor}. */
    static LocalDate among(LocalDate floor, Stream<LocalDate> days) {
        return days.reduce(floor, LatestDate::of);
    }
}
