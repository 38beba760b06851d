package org.ratebook.office.corrections.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.engine.usage.Usage;
import org.ratebook.office.accounts.MeterRequirements;

/** Turns the usage that was billed into what was really used. */
final class CorrectedUsage {
    /** Far finer than the millionth to which a reading is kept. */
    private static final int FACTOR_PLACES = 24;

    private CorrectedUsage() {}

    /** Every register and reading, demand included, times a factor. */
    static Usage scaled(Usage billed, Exact factor) {
        Map<String, BigDecimal> registers = new HashMap<>(billed.registers());
        registers.replaceAll(
                (name, quantity) -> Exact.of(quantity).times(factor).toBigDecimal());
        BigDecimal times = factor.toPlaces(FACTOR_PLACES, RoundingMode.HALF_UP);
        return new Usage(
                billed.series().stream()
                        .map(series -> mapped(
                                series,
                                reading -> BigDecimal.valueOf(series.millionths(reading))
                                        .multiply(times)
                                        .setScale(0, RoundingMode.HALF_UP)
                                        .longValueExact()))
                        .toList(),
                registers);
    }

    /** Adds usage: evenly over intervals, and over time-of-use registers in proportion to the billed usage. */
    static Usage plus(Usage billed, MeterRequirements needs, Exact more) {
        Map<String, BigDecimal> registers = new HashMap<>(billed.registers());
        Map<String, BigDecimal> hours = new HashMap<>(registers);
        hours.keySet().removeIf(name -> !name.startsWith(needs.main() + "."));
        Exact all = Exact.of(hours.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add));
        hours.forEach((name, quantity) -> {
            Exact share = all.signum() == 0
                    ? Exact.of(1, hours.size())
                    : Exact.of(quantity).dividedBy(all);
            registers.put(name, quantity.add(more.times(share).toBigDecimal()));
        });
        registers.computeIfPresent(needs.main(), (name, quantity) -> quantity.add(more.toBigDecimal()));
        List<Series> series = new ArrayList<>(billed.series());
        int main = IntStream.range(0, series.size())
                .filter(index -> series.get(index).flow() != Flow.REVERSE
                        && series.get(index).unit().equalsIgnoreCase(needs.unit()))
                .findFirst()
                .orElse(-1);
        if (main >= 0) {
            Series measured = series.get(main);
            long total = more.toPlaces(6, RoundingMode.HALF_UP).unscaledValue().longValueExact();
            int size = measured.size();
            series.set(
                    main,
                    mapped(
                            measured,
                            reading -> measured.millionths(reading) + total / size + (reading < total % size ? 1 : 0)));
        } else if (hours.isEmpty() && !registers.containsKey(needs.main())) {
            throw new Refusal(
                    "A period was not billed in " + needs.unit() + ", so no estimate can be added to it.",
                    "Give the error as a percent or a factor.");
        }
        return new Usage(series, registers);
    }

    private static Series mapped(Series series, IntToLongFunction millionths) {
        Series.Builder changed = Series.builder(series.meter(), series.unit(), series.flow());
        for (int reading = 0; reading < series.size(); reading++) {
            changed.add(
                    series.start(reading),
                    series.end(reading) - series.start(reading),
                    millionths.applyAsLong(reading));
        }
        return changed.build();
    }
}
