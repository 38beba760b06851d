package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A service's schedule and the book's inputs by name. They govern each period that begins on or after {@code since},
 * so a change made inside a period starts with the next one.
 */
public record Terms(LocalDate since, String schedule, Map<String, String> inputs) {
    public Terms {
        inputs = Map.copyOf(inputs);
    }

    /** The schedule and its inputs on one line, such as "small (three-phase true)". */
    public String describe() {
        return inputs.isEmpty()
                ? schedule
                : new TreeMap<>(inputs)
                        .entrySet().stream()
                                .map(input -> input.getKey() + " " + input.getValue())
                                .collect(Collectors.joining(", ", schedule + " (", ")"));
    }
}
