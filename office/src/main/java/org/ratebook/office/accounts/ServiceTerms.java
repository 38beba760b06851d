package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.Names;
import org.ratebook.engine.terms.BillingTerms.Frequency;

/**
 * A service's schedule and the book's inputs by name. They govern each period that begins on or after {@code since},
 * so a change made inside a period starts with the next one.
 */
public record ServiceTerms(LocalDate since, String schedule, Map<String, String> inputs) {
    /** The input by which a book lets a service be billed other than monthly. */
    static final String FREQUENCY = "billing-frequency";

    public ServiceTerms {
        inputs = Map.copyOf(inputs);
    }

    /** How often the service is read and billed; monthly, unless its inputs name another frequency. */
    public Frequency frequency() {
        String chosen = inputs.get(FREQUENCY);
        return chosen == null
                ? Frequency.MONTHLY
                : Stream.of(Frequency.values())
                        .filter(frequency -> Names.kebab(frequency.name()).equals(chosen))
                        .findFirst()
                        .orElse(Frequency.MONTHLY);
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
