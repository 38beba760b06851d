package org.ratebook.engine.book;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.Default;
import org.ratebook.engine.schema.SelfChecking;
import org.ratebook.engine.schema.SuppliedNames;
import org.ratebook.engine.usage.Flow;

/** The definition of a billing determinant. A figure given under its register's name overrides any other source. */
public sealed interface Quantity {
    String label();

    String unit();

    String clause();

    /** The name under which a figure for the whole bill is given: {@code kwh}, or {@code kwh.summer-on-peak}. */
    default String register(String name, @Nullable String period) {
        String whole = this instanceof Demand demand && demand.register() != null ? demand.register() : name;
        return period == null ? whole : whole + "." + Names.slug(period);
    }

    /**
     * Consumption that a meter accumulates.
     *
     * @param metered the unit of the interval readings that supply it
     * @param otherwise how to convert it from other quantities, in proportion, when it is not metered directly
     * @param netOf the exports that are taken off it, in each charge's own hours and never below zero
     * @param optional whether usage without it is billed all the same, with its charges left off
     */
    record Metered(
            String metered,
            String label,
            @Default("forward") Flow flow,
            @Nullable Formula otherwise,
            @Nullable String netOf,
            boolean optional,
            String clause)
            implements Quantity {
        @Override
        public String unit() {
            return metered;
        }
    }

    /**
     * The highest hourly rate of a metered quantity, averaged over some minutes.
     *
     * @param times the multiplier from a rate in the interval readings to this unit, such as kW to horsepower
     * @param coincident whether it is the demand at the supplier's peak instead of the customer's. The readings cannot
     *     say when that was, so it is given as a figure, and its charges are left off without one
     * @param ratchets floors that earlier months' peaks set
     * @param pricedPer whether its prices are for a {@code month} or a {@code day}
     * @param atLeast a floor, applied before rounding
     * @param roundTo the step that it is rounded to, half up; left out, it is not rounded
     * @param register the demand register that supplies it, if not one of its own name
     */
    record Demand(
            String peakOf,
            String label,
            String unit,
            @Default("15") int minutes,
            @Nullable Formula times,
            boolean coincident,
            List<Ratchet> ratchets,
            @Default("month") String pricedPer,
            @Nullable Formula atLeast,
            @Nullable BigDecimal roundTo,
            @Nullable String register,
            String clause)
            implements Quantity, SelfChecking {
        /** The longest look-back of its ratchets, in months. */
        public int monthsBack() {
            return ratchets.stream().mapToInt(Ratchet::months).max().orElse(0);
        }

        @Override
        public void check(BookFindings findings) {
            findings.requireKnown(pricedPer, "span", List.of("month", "day"));
            if (minutes < 1 || 60 % minutes != 0) {
                findings.add(this, "demand cannot be averaged over " + minutes + " minutes", "Use 5, 15, 30 or 60.");
            }
            if (roundTo != null && roundTo.signum() <= 0) {
                findings.add(this, "'round-to' must be above zero", "Write 1 for whole units, or leave it out.");
            }
        }
    }

    /** What an unmetered service is taken to use in some {@code days}, which make up some {@code months}. */
    @SuppliedNames({"days", "months"})
    record Deemed(Formula deemed, String label, String unit, String clause) implements Quantity {}
}
