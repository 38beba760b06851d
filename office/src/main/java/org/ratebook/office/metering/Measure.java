package org.ratebook.office.metering;

import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;

/** One of the things that an interval meter records. */
record Measure(String unit, Flow flow) {
    static Measure of(Series series) {
        return new Measure(series.unit(), series.flow());
    }

    Series.Builder builder(String meter) {
        return Series.builder(meter, unit, flow);
    }
}
