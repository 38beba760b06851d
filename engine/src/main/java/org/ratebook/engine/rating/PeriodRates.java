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
    private final BillingDays days;
    private final List<Pricer> pricers;
    private final Map<String, DemandDeterminant> ratcheted;
    private final boolean figuresGiven;

    PeriodRates(
            BillingDays days, List<Pricer> pricers, Map<String, DemandDeterminant> ratcheted, boolean figuresGiven) {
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
        MeteredUsage metered = new MeteredUsage(days, usage, figuresGiven);
        BillBuilder lines = new BillBuilder();
        for (Pricer pricer : pricers) {
            pricer.price(metered, lines);
        }
        metered.warnOfUnpricedExports();
        return new RatedBill(lines.all(), metered.warnings());
    }

    /**
     * The measured peaks that later bills' ratchets will ask for, by register. Most schedules have none, and a meter with
     * only time-of-use registers gives none.
     */
    public Map<String, BigDecimal> peaks(Usage usage) {
        if (ratcheted.isEmpty()) {
            return Map.of();
        }
        MeteredUsage metered = new MeteredUsage(days, usage, figuresGiven);
        Map<String, BigDecimal> peaks = new TreeMap<>();
        ratcheted.forEach((register, gauge) -> {
            DeterminantValue peak = gauge.isKnown(metered) ? gauge.peak(metered) : null;
            if (peak != null) {
                peaks.put(register, peak.value().toBigDecimal());
            }
        });
        return peaks;
    }
}
