package org.ratebook.formats.urdb;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;

/** Normalizes one period's tiers for a book: in ascending order, each with a limit except the last. */
final class TierList {
    /**
     * One tier.
     *
     * @param upTo a number or formula; null for the last
     */
    record BoundedTier(@Nullable String upTo, UrdbTier block) {}

    private TierList() {}

    /**
     * Drops the tiers that no use can reach, and lets the last run on without limit, warning of each.
     *
     * @param unitOf limits are compared only with those in the same unit
     * @throws Refusal if the limits go down
     */
    static List<UrdbTier> reachable(
            List<UrdbTier> tiers, Function<UrdbTier, Object> unitOf, String clause, UrdbRecord urdb) {
        List<UrdbTier> kept = new ArrayList<>();
        Map<Object, BigDecimal> highest = new HashMap<>();
        for (int i = 0; i < tiers.size(); i++) {
            UrdbTier tier = tiers.get(i);
            String what = clause + ", tier " + (i + 1);
            boolean last = i == tiers.size() - 1;
            BigDecimal max = tier.max();
            BigDecimal below = max == null ? null : highest.put(unitOf.apply(tier), max);
            int order = max == null || below == null ? 1 : max.compareTo(below);
            if (!kept.isEmpty() && kept.get(kept.size() - 1).max() == null) {
                urdb.warn(what + " (price " + SafeText.dollars(tier.price())
                        + ") is not carried over: a tier before it has no limit, so it is never reached.");
            } else if (order < 0) {
                throw new Refusal(
                        what + " has the max " + plain(max) + ", below the " + plain(below) + " of the tier before",
                        "Each max is counted from zero. " + JsonValues.REMEDY);
            } else if (last && max != null) {
                urdb.warn(what + " ends at " + plain(max)
                        + " and nothing is priced above it, so its price goes on without limit.");
                kept.add(tier.upTo(null));
            } else if (order == 0) {
                urdb.warn(what + " (price " + SafeText.dollars(tier.price())
                        + ") is not carried over: it ends where it begins.");
            } else {
                kept.add(tier);
            }
        }
        return kept;
    }

    /** Tiers whose limits are plain numbers. */
    static List<BoundedTier> rungs(List<UrdbTier> tiers) {
        return tiers.stream()
                .map(tier -> new BoundedTier(tier.max() == null ? null : plain(tier.max()), tier))
                .toList();
    }

    /** Gives a charge its one price, or its tiers. */
    static YamlMapping priced(YamlMapping charge, List<BoundedTier> rungs, Function<UrdbTier, Object> price) {
        if (rungs.size() == 1) {
            return charge.put("price", price.apply(rungs.get(0).block()));
        }
        return charge.put(
                "tiers",
                rungs.stream()
                        .map(rung ->
                                new YamlMapping().put("up-to", rung.upTo()).put("price", price.apply(rung.block())))
                        .toList());
    }

    private static String plain(@Nullable BigDecimal number) {
        return number == null ? "" : number.toPlainString();
    }
}
