package org.ratebook.engine.formula;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ratebook.engine.Internal;
import org.ratebook.engine.Supported;

/** The values that a utility has supplied for one book, by name and effective date. */
@Supported
public record DatedValues(Map<String, NavigableMap<LocalDate, BigDecimal>> byName) {
    public static final DatedValues NONE = new DatedValues(Map.of());

    public DatedValues {
        Map<String, NavigableMap<LocalDate, BigDecimal>> copy = new TreeMap<>();
        byName.forEach((name, dated) -> copy.put(name, Collections.unmodifiableNavigableMap(new TreeMap<>(dated))));
        byName = Collections.unmodifiableMap(copy);
    }

    /** These values and one more, which replaces any of the same name and date. */
    public DatedValues with(String name, LocalDate from, BigDecimal value) {
        NavigableMap<LocalDate, BigDecimal> dated = new TreeMap<>(byName.getOrDefault(name, new TreeMap<>()));
        dated.put(from, value);
        Map<String, NavigableMap<LocalDate, BigDecimal>> all = new HashMap<>(byName);
        all.put(name, dated);
        return new DatedValues(all);
    }

    /** The supplied value that holds on a date, else the book's default, else nothing. */
    @Internal
    public Optional<BigDecimal> on(String name, ValueSpec spec, LocalDate date) {
        NavigableMap<LocalDate, BigDecimal> dated = byName.getOrDefault(name, Collections.emptyNavigableMap());
        Map.Entry<LocalDate, BigDecimal> found = dated.floorEntry(date);
        if (spec.holds() == ValueSpec.Holds.CALENDAR_MONTH) {
            YearMonth month = YearMonth.from(date);
            found = Stream.of(found, dated.ceilingEntry(date))
                    .filter(entry ->
                            entry != null && YearMonth.from(entry.getKey()).equals(month))
                    .findFirst()
                    .orElse(null);
        }
        return Optional.ofNullable(found == null ? spec.defaultValue() : found.getValue());
    }
}
