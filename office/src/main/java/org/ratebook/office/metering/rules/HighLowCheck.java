package org.ratebook.office.metering.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.MeterRequirements;
import org.ratebook.office.metering.PastUsage;
import org.ratebook.office.metering.Read;
import org.ratebook.office.metering.Reads;
import org.ratebook.office.metering.ReviewReason;
import org.ratebook.office.platform.web.Show;

/**
 * Checks a read against the previous read and the service's usual daily use. With little history the limits are wide,
 * and with none only a backward read is held: a new office must be able to bill.
 */
public record HighLowCheck(BigDecimal timesHigh, BigDecimal timesLow) {
    /** With fewer earlier periods than this, the seasons are unknown. */
    private static final int FEWEST_PERIODS_FOR_SEASONS = 3;

    private static final int TIMES_WITHOUT_SEASONS = 10;

    /** Use below this is never flagged as high. */
    private static final BigDecimal SMALL_USAGE = BigDecimal.valueOf(100);

    /** A shorter period is never flagged as low or zero, and is left out of the usual use. */
    private static final int FEWEST_DAYS_JUDGED = 10;

    record Finding(ReviewReason concern, String detail, boolean holdsBill) {}

    static String backward(
            String meter, String register, LocalDate previousDay, BigDecimal previous, BigDecimal present) {
        return "Meter " + meter + " reads " + Show.number(present) + " (" + register + "), less than the "
                + Show.number(previous) + " of " + previousDay + ".";
    }

    /**
     * @param earlier the meter's earlier actual reads that are not held, oldest first
     * @param history the service's billed use, where this is its only meter
     */
    Optional<Finding> of(
            MeterInstallation meter, MeterRequirements needs, Read read, List<Read> earlier, List<PastUsage> history) {
        if (earlier.isEmpty()) {
            return Optional.empty();
        }
        Read previous = earlier.get(earlier.size() - 1);
        for (var moved : advances(meter, needs, previous, read).entrySet()) {
            if (moved.getValue().signum() < 0) {
                String register = moved.getKey();
                return Optional.of(new Finding(
                        ReviewReason.BACKWARD,
                        backward(
                                meter.meter(),
                                register,
                                previous.date(),
                                Objects.requireNonNull(
                                        previous.values(needs.main()).get(register)),
                                Objects.requireNonNull(read.values(needs.main()).get(register))),
                        true));
            }
        }
        if (!read.actual() || advances(meter, needs, previous, read).isEmpty()) {
            return Optional.empty();
        }
        NavigableMap<LocalDate, PastUsage> usual = new TreeMap<>();
        history.stream()
                .filter(past -> !past.estimated()
                        && past.unit().equals(needs.unit())
                        && past.to().isBefore(read.date()))
                .forEach(past -> usual.put(past.to(), past));
        for (int i = 1; i < earlier.size(); i++) {
            usual.put(earlier.get(i).date(), use(meter, needs, earlier.get(i - 1), earlier.get(i)));
        }
        return judge(
                meter,
                use(meter, needs, previous, read),
                usual.descendingMap().values().stream()
                        .filter(past -> past.days() >= FEWEST_DAYS_JUDGED)
                        .limit(Reads.PERIODS_COMPARED)
                        .map(PastUsage::daily)
                        .sorted()
                        .toList());
    }

    private Optional<Finding> judge(MeterInstallation meter, PastUsage use, List<BigDecimal> usual) {
        boolean seasonsKnown = usual.size() >= FEWEST_PERIODS_FOR_SEASONS;
        BigDecimal least = usual.isEmpty() ? BigDecimal.ZERO : usual.get(0);
        BigDecimal most = usual.isEmpty() ? BigDecimal.ZERO : usual.get(usual.size() - 1);
        BigDecimal limit =
                most.multiply(seasonsKnown ? timesHigh : timesHigh.max(BigDecimal.valueOf(TIMES_WITHOUT_SEASONS)));
        ReviewReason concern;
        if (most.signum() > 0
                && use.quantity().compareTo(SMALL_USAGE) >= 0
                && use.daily().compareTo(limit) > 0) {
            concern = ReviewReason.HIGH;
        } else if (use.days() < FEWEST_DAYS_JUDGED) {
            return Optional.empty();
        } else if (use.quantity().signum() == 0 && (usual.isEmpty() || least.signum() > 0)) {
            concern = ReviewReason.ZERO;
        } else if (use.daily().multiply(timesLow).compareTo(least) < 0) {
            concern = ReviewReason.LOW;
        } else {
            return Optional.empty();
        }
        String detail = "Meter " + meter.meter() + " shows " + Show.number(use.quantity()) + " " + use.unit() + " in "
                + use.days() + " days, or " + brief(use.daily()) + " a day"
                + (usual.isEmpty() ? "." : "; earlier periods used " + brief(least) + " to " + brief(most) + " a day.");
        return Optional.of(new Finding(concern, detail, seasonsKnown || concern == ReviewReason.HIGH));
    }

    /** What a meter measured between two of its reads. */
    static PastUsage use(MeterInstallation meter, MeterRequirements needs, Read previous, Read present) {
        return new PastUsage(
                previous.date(),
                present.date(),
                needs.total(advances(meter, needs, previous, present)).multiply(meter.multiplier()),
                needs.unit(),
                !present.actual());
    }

    /** How far each cumulative register that both reads show has moved. */
    public static Map<String, BigDecimal> advances(
            MeterInstallation meter, MeterRequirements needs, Read previous, Read present) {
        Map<String, BigDecimal> before = previous.values(needs.main());
        Map<String, BigDecimal> advances = new LinkedHashMap<>();
        present.values(needs.main()).forEach((register, value) -> {
            BigDecimal was = before.get(register);
            if (was != null && !needs.isDemand(register)) {
                advances.put(register, DialRollover.advance(meter, was, value));
            }
        });
        return advances;
    }

    private static String brief(BigDecimal daily) {
        return Show.number(daily.setScale(1, RoundingMode.HALF_UP));
    }
}
