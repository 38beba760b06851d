package org.ratebook.engine.formula;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Supported;

/**
 * A rule's answer and how it was reached.
 *
 * @param result {@link Money}, {@link Exact}, a date, a boolean or text; null where the rule says {@code none}
 * @param clause the clause of the case that applied
 */
@Supported
public record Outcome(@Nullable Object result, String clause, List<String> steps) {
    /** The amount, to the cent; empty where the rule says {@code none}. */
    public Optional<Money> money() {
        return Optional.ofNullable(result).map(found -> found instanceof Exact exact ? exact.toMoney() : (Money) found);
    }

    /** The date; empty where the rule says {@code none}. */
    public Optional<LocalDate> date() {
        return Optional.ofNullable((LocalDate) result);
    }
}
