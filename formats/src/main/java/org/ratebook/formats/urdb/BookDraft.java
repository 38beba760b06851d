package org.ratebook.formats.urdb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Accumulates the sections and charges of the book being generated. */
final class BookDraft {
    private final YamlMapping inputs = new YamlMapping();
    private final YamlMapping seasons = new YamlMapping();
    private final YamlMapping timeOfUse = new YamlMapping();
    private final YamlMapping quantities = new YamlMapping();
    private final List<YamlMapping> charges = new ArrayList<>();
    private final Map<Months, String> seasonNames = new HashMap<>();
    private final Set<String> periodNames = new HashSet<>();

    void input(String name, YamlMapping input) {
        inputs.put(name, input);
    }

    /** Declares a quantity, unless its name is declared already. */
    void quantity(String name, YamlMapping quantity) {
        if (!quantities.has(name)) {
            quantities.put(name, quantity);
        }
    }

    void timeOfUse(String name, YamlMapping division) {
        timeOfUse.put(name, division);
    }

    void charge(YamlMapping charge) {
        charges.add(charge);
    }

    boolean hasCharges() {
        return !charges.isEmpty();
    }

    /** Declares the season of some months, and gives its name; null for the whole year. */
    @Nullable
    String season(Months months, String clause) {
        if (months.isWholeYear()) {
            return null;
        }
        return seasonNames.computeIfAbsent(months, key -> {
            String name = seasons.has(months.name()) ? months.listed() : months.name();
            seasons.put(name, new YamlMapping().put("dates", months.dates()).put("clause", clause));
            return name;
        });
    }

    /** Reserves a name for a time-of-use period; false if it is taken. */
    boolean claim(String period) {
        return periodNames.add(period);
    }

    List<YamlMapping> charges() {
        return charges;
    }

    /** Adds the sections that the charges refer to. */
    void addSectionsTo(YamlMapping book) {
        book.put("inputs", inputs)
                .put("seasons", seasons)
                .put("time-of-use", timeOfUse)
                .put("quantities", quantities);
    }
}
