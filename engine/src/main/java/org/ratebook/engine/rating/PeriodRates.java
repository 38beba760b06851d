package org.ratebook.engine.rating;

import java.util.List;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.usage.Usage;

/** A schedule made ready for one period and one set of inputs. It is immutable, so meters and threads can share it. */
public final class PeriodRates {
    private final Days days;
    private final List<Pricer> pricers;
    private final boolean figuresGiven;

    PeriodRates(Days days, List<Pricer> pricers, boolean figuresGiven) {
        this.days = days;
        this.pricers = List.copyOf(pricers);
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
}
