package org.ratebook.engine.formula;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Internal;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.Supported;
import org.ratebook.engine.schema.Default;

/**
 * A number that the tariff names but does not print, which the utility supplies with the date it takes effect.
 *
 * @param defaultValue what holds until one is supplied; without it, a missing value stops the bill
 */
@Supported
public record ValueSpec(
        String label,
        @Nullable String unit,
        @Nullable BigDecimal defaultValue,
        @Nullable BigDecimal min,
        @Nullable BigDecimal max,
        @Default("until-changed") Holds holds,
        @Default("as-usual") ClosingBill closingBill,
        @Default("as-needed") Renewed renewed,
        String clause) {

    /** How long a supplied value lasts. */
    public enum Holds {
        UNTIL_CHANGED,
        /** For the calendar month of its date and no other. */
        CALENDAR_MONTH,
        /** Until changed, but a bill uses the one in force on its first day throughout. */
        WHOLE_PERIOD
    }

    /** Which value a closing bill uses for the days in the month of closing. */
    public enum ClosingBill {
        AS_USUAL,
        PREVIOUS_MONTH
    }

    /** How often the tariff expects a new value. */
    public enum Renewed {
        AS_NEEDED,
        /** A unit conversion that uses an earlier month's value goes ahead, with a warning. */
        MONTHLY
    }

    /** The number, or a {@link Refusal} if it is out of range. */
    @Internal
    public Exact accept(BigDecimal number) {
        return Input.within(number, min, max);
    }

    /** This value as an input, to override it for one service or case on all dates. */
    Input asInput() {
        String preset = defaultValue == null ? null : defaultValue.toPlainString();
        return new Input(label, Input.Type.NUMBER, unit, List.of(), preset, min, max, clause);
    }
}
