package org.ratebook.engine.book;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.Default;
import org.ratebook.engine.schema.SelfChecking;

/** One entry of a schedule's price table. Its first key says which kind it is. */
public sealed interface Charge {
    /** What {@code per} may name beside a quantity. */
    List<String> SPANS = List.of("month", "day", "bill");

    String name();

    /** Left out, the charge always applies. It may depend on inputs and values, but not on usage. */
    @Nullable
    Formula when();

    /** Its group in reports and in the general ledger, by which a percentage or minimum may also cover it. */
    String category();

    /** Whom the money is collected for, if not the utility. */
    @Nullable
    String remitTo();

    String clause();

    /** Each price that it states, by the name of the line that it makes. */
    Map<String, Dated<Formula>> prices();

    /** A charge priced per unit of a quantity or of time. */
    sealed interface PerUnit extends Charge {
        /** A quantity, or {@code month}, {@code day} or {@code bill}. */
        String per();

        /** The season or time-of-use period that it is confined to. */
        @Nullable
        String during();
    }

    /** A charge computed from the bill lines above it. */
    sealed interface OnSubtotal extends Charge {
        /** The names or categories of the charges covered; left out, all above. */
        List<String> of();

        default boolean covers(Charge above) {
            return of().isEmpty() || of().contains(above.name()) || of().contains(above.category());
        }
    }

    /**
     * One price for every unit. A demand is priced by the month, and so is prorated.
     *
     * @param forEach an input that counts the things charged for, such as lamps
     */
    record Flat(
            Dated<Formula> price,
            String name,
            String per,
            @Nullable String during,
            @Nullable String forEach,
            @Nullable Formula when,
            @Default("service") String category,
            @Nullable String remitTo,
            String clause)
            implements PerUnit {
        @Override
        public Map<String, Dated<Formula>> prices() {
            return Map.of(name, price);
        }
    }

    /** How the tiers of a time-of-use period fill. */
    enum Counting {
        /** By the use in that period alone. */
        OWN_HOURS,
        /** By the use in all hours; the period then gets a part of each tier, in proportion to its use. */
        ALL_HOURS
    }

    /**
     * Prices that change as more is used. Each tier makes its own lines.
     *
     * @param tiersPer what the limits are for: a {@code bill}, a {@code month} (so they are prorated), a {@code day},
     *     or each unit of a demand quantity
     * @param tiersCount whose use fills the tiers, when the charge is for one time-of-use period
     */
    record Tiered(
            List<Tier> tiers,
            String name,
            String per,
            @Default("month") String tiersPer,
            @Default("own-hours") Counting tiersCount,
            @Nullable String during,
            @Nullable Formula when,
            @Default("service") String category,
            @Nullable String remitTo,
            String clause)
            implements PerUnit, SelfChecking {
        public String nameOf(int tier) {
            return name + ", " + Objects.requireNonNullElse(tiers.get(tier).name(), "tier " + (tier + 1));
        }

        @Override
        public Map<String, Dated<Formula>> prices() {
            Map<String, Dated<Formula>> prices = new LinkedHashMap<>();
            for (int tier = 0; tier < tiers.size(); tier++) {
                prices.put(nameOf(tier), tiers.get(tier).price());
            }
            return prices;
        }

        @Override
        public void check(BookFindings findings) {
            if (tiers.isEmpty() || prices().size() < tiers.size()) {
                findings.add(this, "'" + name + "' needs tiers with different names", "List each tier once.");
            }
            for (int i = 0; i < tiers.size(); i++) {
                tiers.get(i).checkPlace(i == 0 ? null : tiers.get(i - 1), i == tiers.size() - 1, findings);
            }
        }
    }

    /** A percentage of the rounded lines that it covers. It may depend on usage, as a power factor adjustment does. */
    record Percentage(
            Dated<Formula> percent,
            String name,
            List<String> of,
            @Nullable Formula when,
            @Default("service") String category,
            @Nullable String remitTo,
            String clause)
            implements OnSubtotal {
        @Override
        public Map<String, Dated<Formula>> prices() {
            return Map.of(name, percent);
        }
    }

    /**
     * Tops the lines that it covers up to an amount for each {@code month}, {@code day}, {@code bill} or {@code year}.
     * A year's is settled on the bill that includes December 31.
     */
    record Minimum(
            Dated<Formula> minimum,
            String name,
            @Default("month") String per,
            List<String> of,
            @Nullable Formula when,
            @Default("service") String category,
            @Nullable String remitTo,
            String clause)
            implements OnSubtotal, SelfChecking {
        @Override
        public Map<String, Dated<Formula>> prices() {
            return Map.of(name, minimum);
        }

        public boolean isYearly() {
            return per.equals("year");
        }

        @Override
        public void check(BookFindings findings) {
            findings.requireKnown(
                    per,
                    "span",
                    Stream.concat(SPANS.stream(), Stream.of("year")).toList());
        }
    }
}
