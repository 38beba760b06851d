package org.ratebook.office.metering.rules;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.metering.Read;

/** The reads of some meters from some day on, in memory. */
public final class LoadedReads {
    private final Map<Long, NavigableMap<LocalDate, Read>> byMeter = new HashMap<>();

    public void put(Read read) {
        byMeter.computeIfAbsent(read.meterId(), meter -> new TreeMap<>()).put(read.date(), read);
    }

    void remove(Read read) {
        of(read.meterId()).remove(read.date());
    }

    public @Nullable Read on(long meterId, LocalDate day) {
        return of(meterId).get(day);
    }

    /** The meter's reads while it was on this service, both ends included. */
    public NavigableMap<LocalDate, Read> of(MeterInstallation meter) {
        return of(meter.meterId()).subMap(meter.setOn(), true, meter.lastDayTo(LocalDate.MAX), true);
    }

    private NavigableMap<LocalDate, Read> of(long meterId) {
        return byMeter.getOrDefault(meterId, Collections.emptyNavigableMap());
    }
}
