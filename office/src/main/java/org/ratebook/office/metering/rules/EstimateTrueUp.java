package org.ratebook.office.metering.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Predicate;
import org.ratebook.office.accounts.MeterInstallation;

/**
 * What a register is now known to have shown on the day of an estimate.
 *
 * <p>An estimate that was too low needs nothing: the next period takes up the rest. One that was too high would give
 * the next period negative use, which no tariff prices. So the use between the two actual reads is spread evenly over
 * their days, and that spread replaces the estimates between them.
 */
final class EstimateTrueUp {
    private EstimateTrueUp() {}

    /**
     * @param reads the meter's reads on the days that begin and end periods, as far as they are known
     * @return the figure as read, unless it is an estimate that a later read among these shows to be too high
     */
    static BigDecimal reading(
            MeterInstallation meter,
            NavigableMap<LocalDate, BigDecimal> reads,
            Predicate<LocalDate> actual,
            LocalDate day) {
        BigDecimal asRead = Objects.requireNonNull(reads.get(day));
        LocalDate after = reads.tailMap(day, true).keySet().stream()
                .filter(actual)
                .findFirst()
                .orElse(day);
        if (after.equals(day)) {
            return asRead;
        }
        LocalDate before = reads.headMap(day, true).descendingKeySet().stream()
                .filter(actual)
                .findFirst()
                .orElse(reads.firstKey());
        BigDecimal base = Objects.requireNonNull(reads.get(before));
        BigDecimal used = DialRollover.advance(meter, base, Objects.requireNonNull(reads.get(after)));
        BigDecimal estimated =
                DialRollover.advance(meter, base, reads.lowerEntry(after).getValue());
        if (used.signum() < 0 || used.compareTo(estimated) >= 0) {
            return asRead;
        }
        BigDecimal share = used.multiply(BigDecimal.valueOf(ChronoUnit.DAYS.between(before, day)))
                .divide(
                        BigDecimal.valueOf(ChronoUnit.DAYS.between(before, after)),
                        Math.max(0, used.stripTrailingZeros().scale()),
                        RoundingMode.HALF_UP);
        return DialRollover.after(meter, base, share);
    }
}
