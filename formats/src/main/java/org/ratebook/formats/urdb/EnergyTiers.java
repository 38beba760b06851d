package org.ratebook.formats.urdb;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;

/**
 * One period's energy tiers in the book's terms. Limits that share a unit are plain numbers with {@code tiers-per};
 * limits in mixed units are formulas.
 *
 * @param per the charge's {@code tiers-per}; null for a month
 */
record EnergyTiers(
        List<TierList.BoundedTier> rungs, @Nullable String per) {
    private static final Pattern WORDING = Pattern.compile("(?i)kwh(?: ?/ ?(kw|kva|hp))?( daily)?");

    /** What a limit is in: kWh, perhaps for each unit of demand, perhaps for each day. */
    private record Unit(@Nullable DemandUnit demand, boolean daily) {
        static Unit of(UrdbTier tier, String clause) {
            Matcher words = WORDING.matcher(tier.unit().isEmpty() ? "kWh" : tier.unit());
            if (!words.matches()) {
                throw new Refusal(
                        clause + " has the unit '" + tier.unit() + "', which is not one of the database's",
                        "Use kWh, kWh/kW, kWh/kVA or kWh/hp, with 'daily' after it for a limit by the day.");
            }
            return new Unit(
                    words.group(1) == null ? null : DemandUnit.parse(words.group(1), clause), words.group(2) != null);
        }

        String limit(BigDecimal max, Function<DemandUnit, String> demands) {
            return max.toPlainString()
                    + (demand == null ? "" : " * " + demands.apply(demand))
                    + (daily ? " * days" : "");
        }
    }

    /** The {@code demands} function declares a demand in the book, and returns its name. */
    static EnergyTiers of(
            List<UrdbTier> written, String clause, UrdbRecord urdb, Function<DemandUnit, String> demands) {
        List<Unit> units = written.stream().map(tier -> Unit.of(tier, clause)).toList();
        if (isNested(units)) {
            return nested(written, units, clause, urdb, demands);
        }
        List<UrdbTier> tiers = TierList.reachable(written, tier -> Unit.of(tier, clause), clause, urdb);
        List<Unit> limited = tiers.stream()
                .filter(tier -> tier.max() != null)
                .map(tier -> Unit.of(tier, clause))
                .distinct()
                .toList();
        if (limited.isEmpty()) {
            return new EnergyTiers(TierList.rungs(tiers), null);
        }
        Unit unit = limited.get(0);
        DemandUnit demand = unit.demand();
        if (limited.size() == 1 && demand == null) {
            return new EnergyTiers(TierList.rungs(tiers), unit.daily() ? "day" : null);
        }
        if (limited.size() == 1 && demand != null && !unit.daily()) {
            return new EnergyTiers(TierList.rungs(tiers), demands.apply(demand));
        }
        return new EnergyTiers(
                tiers.stream()
                        .map(tier -> new TierList.BoundedTier(
                                tier.max() == null
                                        ? null
                                        : Unit.of(tier, clause).limit(tier.max(), demands),
                                tier))
                        .toList(),
                null);
    }

    /** Whether kWh tiers are nested in kWh-per-kW blocks: the list begins and ends per kW, with kWh tiers between. */
    private static boolean isNested(List<Unit> units) {
        return !units.isEmpty()
                && units.get(0).demand() != null
                && units.get(units.size() - 1).demand() != null
                && units.stream().anyMatch(unit -> unit.demand() == null);
    }

    /** As in NREL's SAM, a per-kW tier followed by kWh tiers has no price of its own, and only caps each of them. */
    private static EnergyTiers nested(
            List<UrdbTier> tiers,
            List<Unit> units,
            String clause,
            UrdbRecord urdb,
            Function<DemandUnit, String> demands) {
        List<TierList.BoundedTier> rungs = new ArrayList<>();
        String cap = null;
        for (int i = 0; i < tiers.size(); i++) {
            UrdbTier tier = tiers.get(i);
            String own = tier.max() == null || i == tiers.size() - 1
                    ? null
                    : units.get(i).limit(tier.max(), demands);
            boolean byDemand = units.get(i).demand() != null;
            boolean heading =
                    byDemand && i + 1 < tiers.size() && units.get(i + 1).demand() == null;
            boolean reached = rungs.isEmpty() || rungs.get(rungs.size() - 1).upTo() != null;
            cap = byDemand ? own : cap;
            if (!heading && reached) {
                rungs.add(new TierList.BoundedTier(
                        byDemand || own == null ? cap : cap == null ? own : "min(" + own + ", " + cap + ")", tier));
            } else if (tier.price().signum() != 0) {
                urdb.warn(clause + ", tier " + (i + 1) + " (price " + SafeText.dollars(tier.price())
                        + ") is not carried over: "
                        + (reached ? "the tiers in kWh after it price its block." : "it is never reached."));
            }
        }
        return new EnergyTiers(rungs, null);
    }
}
