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
final class Ladder {
    /**
     * One tier.
     *
     * @param upTo a number or formula; null for the last
     */
    record Rung(@Nullable String upTo, Block block) {}

    private Ladder() {}

    /**
     * Drops the tiers that no use can reach, and lets the last run on without limit, warning of each.
     *
     * @param unitOf limits are compared only with those in the same unit
     * @throws Refusal if the limits go down
     */
    static List<Block> reachable(List<Block> tiers, Function<Block, Object> unitOf, String clause, Tariff tariff) {
        List<Block> kept = new ArrayList<>();
        Map<Object, BigDecimal> highest = new HashMap<>();
        for (int i = 0; i < tiers.size(); i++) {
            Block tier = tiers.get(i);
            String what = clause + ", tier " + (i + 1);
            boolean last = i == tiers.size() - 1;
            BigDecimal max = tier.max();
            BigDecimal below = max == null ? null : highest.put(unitOf.apply(tier), max);
            int order = max == null || below == null ? 1 : max.compareTo(below);
            if (!kept.isEmpty() && kept.get(kept.size() - 1).max() == null) {
                tariff.warn(what + " (price " + Text.dollars(tier.price())
                        + ") is not carried over: a tier before it has no limit, so it is never reached.");
            } else if (order < 0) {
                throw new Refusal(
                        what + " has the max " + plain(max) + ", below the " + plain(below) + " of the tier before",
                        "Each max is counted from zero. " + JsonValues.REMEDY);
            } else if (last && max != null) {
                tariff.warn(what + " ends at " + plain(max)
                        + " and nothing is priced above it, so its price goes on without limit.");
                kept.add(tier.upTo(null));
            } else if (order == 0) {
                tariff.warn(what + " (price " + Text.dollars(tier.price())
                        + ") is not carried over: it ends where it begins.");
            } else {
                kept.add(tier);
            }
        }
        return kept;
    }

    /** Tiers whose limits are plain numbers. */
    static List<Rung> rungs(List<Block> tiers) {
        return tiers.stream()
                .map(tier -> new Rung(tier.max() == null ? null : plain(tier.max()), tier))
                .toList();
    }

    /** Gives a charge its one price, or its tiers. */
    static YamlMapping priced(YamlMapping charge, List<Rung> rungs, Function<Block, Object> price) {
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
