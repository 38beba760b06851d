package org.ratebook.engine.formula;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Internal;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.Supported;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.Default;
import org.ratebook.engine.schema.SelfChecking;

/** The declaration of a fact about one service or case, which the caller must give unless it has a default. */
@Supported
public record Input(
        String label,
        @Default("number") Type type,
        @Nullable String unit,
        List<String> choices,
        @Nullable String defaultValue,
        @Nullable BigDecimal min,
        @Nullable BigDecimal max,
        @Nullable String clause)
        implements SelfChecking {

    @Supported
    public enum Type {
        NUMBER,
        MONEY,
        WHOLE,
        BOOLEAN,
        DATE,
        CHOICE
    }

    /** A measured quantity, which cannot be negative. */
    @Internal
    public static Input quantity(String label, String unit) {
        return new Input(label, Type.NUMBER, unit, List.of(), null, BigDecimal.ZERO, null, null);
    }

    /** Reads an ISO date with a four-digit year, or throws a {@link Refusal}. */
    @Internal
    public static LocalDate date(String text) {
        try {
            if (text.length() == "2025-01-31".length()) {
                return LocalDate.parse(text);
            }
        } catch (DateTimeParseException notADate) {
            throw new Refusal("'" + text + "' is not a date", "Write a real day as year-month-day: 2025-01-31.");
        }
        throw new Refusal("'" + text + "' is not a date", "Write it as year-month-day: 2025-01-31.");
    }

    /** Reads true, false, yes or no in any letter case, or throws a {@link Refusal}. */
    @Internal
    public static boolean truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "1" -> true;
            case "false", "no", "n", "0" -> false;
            default -> throw new Refusal("'" + text + "' is neither true nor false", "Write true or false.");
        };
    }

    /**
     * What the text means as this input: an {@link Exact}, a date, a boolean or one of the choices.
     *
     * @throws Refusal if it is of the wrong kind or out of range
     */
    @Internal
    public Object read(String text) {
        String given = text.strip();
        return switch (type) {
            case NUMBER, MONEY -> within(Exact.decimal(given), min, max);
            case WHOLE -> within(whole(given), min, max);
            case BOOLEAN -> truth(given);
            case DATE -> date(given);
            case CHOICE ->
                choices.stream()
                        .filter(given::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(
                                () -> new Refusal("'" + given + "' is not a choice", Names.suggest(given, choices)));
        };
    }

    @Override
    public void check(BookFindings findings) {
        if ((type == Type.CHOICE) == choices.isEmpty()) {
            findings.add(this, "'choices' and 'type: choice' go together", "Give both or neither.");
        } else if (defaultValue != null) {
            try {
                read(defaultValue);
            } catch (Refusal refusal) {
                refusal.problems().forEach(problem -> findings.add(defaultValue, problem.cause(), problem.remedy()));
            }
        }
    }

    static Exact within(BigDecimal number, @Nullable BigDecimal min, @Nullable BigDecimal max) {
        if (min != null && number.compareTo(min) < 0) {
            throw new Refusal(number.toPlainString() + " is too low", "The least allowed is " + min + ".");
        }
        if (max != null && number.compareTo(max) > 0) {
            throw new Refusal(number.toPlainString() + " is too high", "The most allowed is " + max + ".");
        }
        return Exact.of(number);
    }

    private static BigDecimal whole(String text) {
        BigDecimal number = Exact.decimal(text);
        if (number.stripTrailingZeros().scale() > 0) {
            throw new Refusal(text + " is not a whole number", "Give a count, without a fraction.");
        }
        return number;
    }
}
