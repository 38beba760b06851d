package org.ratebook.office.demo;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** The town's calendar: four cycles, each billed two days after it is read. The one read last is left waiting. */
final class DemoCycles {
    static final List<Integer> READ_DAYS = List.of(3, 10, 17, 24);
    static final int DAYS_TO_BILL = 2;
    private static final int MONTHS_BILLED = 13;

    private DemoCycles() {}

    static boolean isReadDay(LocalDate day) {
        return READ_DAYS.contains(day.getDayOfMonth());
    }

    /** The read day of the cycle that waits to be billed. */
    static LocalDate waiting(LocalDate today) {
        return Stream.iterate(today, day -> day.minusDays(1))
                .filter(DemoCycles::isReadDay)
                .findFirst()
                .orElseThrow();
    }

    /** Far enough back for every cycle to have been billed thirteen times. */
    static LocalDate start(LocalDate today) {
        return waiting(today).minusMonths(MONTHS_BILLED + 1L);
    }

    static LocalDate firstRead(int cycle, LocalDate start) {
        return start.withDayOfMonth(cycle).plusMonths(cycle < start.getDayOfMonth() ? 1 : 0);
    }
}
