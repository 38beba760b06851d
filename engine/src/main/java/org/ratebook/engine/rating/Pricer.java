package org.ratebook.engine.rating;

/** One charge, made ready for a period. */
@FunctionalInterface
interface Pricer {
    /** Adds the charge's lines for one meter to the lines above it. */
    void price(MeteredUsage metered, BillBuilder lines);
}
