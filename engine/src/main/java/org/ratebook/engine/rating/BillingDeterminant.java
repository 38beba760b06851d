package org.ratebook.engine.rating;

/** A billing determinant: computes one quantity, over one window of time, from any service's metered usage. */
@FunctionalInterface
interface BillingDeterminant {
    DeterminantValue read(MeteredUsage metered);
}
