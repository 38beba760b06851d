package org.ratebook.office.corrections;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.corrections.MeterCheckRules;
import org.ratebook.office.ledger.MoneyChecks;

/**
 * What a check found. A test gives {@code errorPercent}; a re-read gives {@code reading} and {@code finding}.
 *
 * @param errorPercent above zero for a fast meter, below for a slow one, and -100 for one that has stopped
 * @param finding how the first reading compares
 * @param waiver why a fee that the book leaves to the utility is not charged
 */
public record MeterCheckResult(
        LocalDate date,
        @Nullable BigDecimal errorPercent,
        @Nullable BigDecimal reading,
        MeterCheck.@Nullable Finding finding,
        @Nullable String note,
        @Nullable String waiver) {

    static final BigDecimal STOPPED = BigDecimal.valueOf(-100);

    public static MeterCheckResult ofTest(LocalDate date, BigDecimal errorPercent) {
        return new MeterCheckResult(date, errorPercent, null, null, null, null);
    }

    /** Above zero when too much was registered. A re-read tells only the direction, so it counts as one percent. */
    Exact error(MeterCheckRules.Kind kind) {
        boolean test = kind == MeterCheckRules.Kind.TEST;
        new MoneyChecks()
                .require(
                        !test || (errorPercent != null && errorPercent.compareTo(STOPPED) >= 0),
                        "errorPercent",
                        "A test needs its error in percent.",
                        "Give a figure above zero if fast, below if slow, or -100 if stopped.")
                .require(
                        test || (reading != null && reading.signum() >= 0),
                        "reading",
                        "A re-read needs its reading.",
                        "Give what the meter shows.")
                .require(
                        test || finding != null,
                        "finding",
                        "A re-read needs a finding.",
                        "Say whether the first reading was right.")
                .refuseIfAny();
        return test
                ? Exact.of(Objects.requireNonNull(errorPercent))
                : switch (Objects.requireNonNull(finding)) {
                    case RIGHT -> Exact.ZERO;
                    case TOO_HIGH -> Exact.ONE;
                    case TOO_LOW -> Exact.ONE.negated();
                };
    }
}
