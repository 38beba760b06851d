package org.ratebook.engine.rating;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.Supported;
import org.ratebook.engine.usage.Usage;

/** A schedule made ready for one period and one set of inputs. It is immutable, so meters and threads can share it. */
@Supported
public final class PeriodRates {
    private final Days days;
    private final List<Pricer> pricers;
    private final Map<String, DemandGauge> ratcheted;
    private final boolean figuresGiven;

    PeriodRates(Days days, List<Pricer> pricers, Map<String, DemandGauge> ratcheted, boolean figuresGiven) {
        this.days = days;
        this.pricers = List.copyOf(pricers);
        this.ratcheted = Map.copyOf(ratcheted);
        this.figuresGiven = figuresGiven;
    }

    /**
     * Prices one service's usage.
     *
     * @throws Refusal if a quantity is missing, or the readings have a gap, a conflict or an impossible value inside
     *     the period
     */
    public RatedBill rate(Usage usage) {
        Meter meter = new Meter(days, usage, figuresGiven);
        Lines lines = new Lines();
        for (Pricer pricer : pricers) {
            pricer.price(meter, lines);
        }
        meter.warnOfUnpricedExports();
        return new RatedBill(lines.all(), meter.warnings());
    }

    /**
     * The measured peaks that later bills' ratchets will ask for, by register. Most schedules have none, and a meter with
     * only time-of-use registers gives none.
     */
    public Map<String, BigDecimal> peaks(Usage usage) {
        if (ratcheted.isEmpty()) {
            return Map.of();
        }
        Meter meter = new Meter(days, usage, figuresGiven);
        Map<String, BigDecimal> peaks = new TreeMap<>();
        ratcheted.forEach((register, gauge) -> {
            Measured peak = gauge.isKnown(meter) ? gauge.peak(meter) : null;
            if (peak != null) {
                peaks.put(register, peak.value().toBigDecimal());
            }
        });
        return peaks;
    }
}
