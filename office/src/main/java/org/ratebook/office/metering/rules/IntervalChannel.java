package org.ratebook.office.metering.rules;

import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;

/** One of the things that an interval meter records. */
public record IntervalChannel(String unit, Flow flow) {
    public static IntervalChannel of(Series series) {
        return new IntervalChannel(series.unit(), series.flow());
    }

    public Series.Builder builder(String meter) {
        return Series.builder(meter, unit, flow);
    }
}
