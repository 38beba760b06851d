package org.ratebook.office.metering;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.Installation;

/** The reads of some meters from some day on, in memory. */
final class ReadLog {
    private final Map<Long, NavigableMap<LocalDate, Read>> byMeter = new HashMap<>();

    void put(Read read) {
        byMeter.computeIfAbsent(read.meterId(), meter -> new TreeMap<>()).put(read.date(), read);
    }

    void remove(Read read) {
        of(read.meterId()).remove(read.date());
    }

    @Nullable
    Read on(long meterId, LocalDate day) {
        return of(meterId).get(day);
    }

    /** The meter's reads while it was on this service, both ends included. */
    NavigableMap<LocalDate, Read> of(Installation meter) {
        return of(meter.meterId()).subMap(meter.setOn(), true, meter.lastDayTo(LocalDate.MAX), true);
    }

    private NavigableMap<LocalDate, Read> of(long meterId) {
        return byMeter.getOrDefault(meterId, Collections.emptyNavigableMap());
    }
}
