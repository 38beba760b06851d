package org.ratebook.engine.formula;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ratebook.engine.Refusal;

/**
 * A value with effective-dated versions, each in force from its date until the next. An undated value has one version,
 * from {@link LocalDate#MIN}.
 */
public record Dated<T>(NavigableMap<LocalDate, T> versions) {
    public Dated {
        if (versions.isEmpty()) {
            throw new Refusal("nothing is given for any date", "Give a value, or a value for each effective date.");
        }
        versions = Collections.unmodifiableNavigableMap(new TreeMap<>(versions));
    }

    public static <T> Dated<T> always(T value) {
        return new Dated<>(new TreeMap<>(Map.of(LocalDate.MIN, value)));
    }

    /** The version in force on a date. The oldest also governs earlier dates; rating refuses those beforehand. */
    public T on(LocalDate date) {
        Map.Entry<LocalDate, T> version = versions.floorEntry(date);
        return (version == null ? versions.firstEntry() : version).getValue();
    }

    public LocalDate begins() {
        return versions.firstKey();
    }

    public boolean isDated() {
        return !begins().equals(LocalDate.MIN);
    }
}
