package org.ratebook.engine.rating;

/** Reads one quantity over one window from any meter. */
@FunctionalInterface
interface Gauge {
    Measured read(Meter meter);
}
