package org.ratebook.formats.urdb;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import tools.jackson.databind.JsonNode;

/**
 * One tier of a URDB record's price table.
 *
 * @param max where it ends, counted from zero; null for no limit
 * @param unit what {@code max} is in, as the record has it; empty if it does not say
 */
record UrdbTier(@Nullable BigDecimal max, String unit, BigDecimal rate, BigDecimal adj, BigDecimal sell) {
    private static final Set<String> KEYS = Set.of("max", "unit", "rate", "adj", "sell");

    /** The tiers of one period. The bulk download puts them under a key of their own. */
    static List<UrdbTier> listOf(JsonNode period, String what, UrdbRecord urdb) {
        JsonNode tiers = period.isObject()
                        && period.size() == 1
                        && period.values().iterator().next().isArray()
                ? period.values().iterator().next()
                : period;
        List<UrdbTier> blocks = new ArrayList<>();
        for (JsonNode tier : JsonValues.isBlank(tiers) ? List.<JsonNode>of() : JsonValues.list(tiers, what)) {
            blocks.add(of(tier, what + ", tier " + (blocks.size() + 1), urdb));
        }
        return blocks;
    }

    BigDecimal price() {
        return rate.add(adj);
    }

    /** The price, with its two parts beside it so that it can be checked against the record. */
    Object written() {
        String price = SafeText.dollars(price());
        return adj.signum() == 0
                ? price
                : new YamlMapping.Remarked(price, "rate " + SafeText.dollars(rate) + ", adj " + SafeText.dollars(adj));
    }

    UrdbTier upTo(@Nullable BigDecimal limit) {
        return new UrdbTier(limit, unit, rate, adj, sell);
    }

    private static UrdbTier of(JsonNode tier, String what, UrdbRecord urdb) {
        if (!tier.isObject()) {
            throw new Refusal(
                    what + " is " + SafeText.brief(tier.toString()) + ", where a rate and its limit belong",
                    JsonValues.REMEDY);
        }
        tier.forEachEntry((key, value) -> {
            if (!KEYS.contains(key) && JsonValues.holdsNumber(value)) {
                urdb.warn(what + ": " + SafeText.brief(key + " = " + value)
                        + " is not carried over, since a tier has no such field.");
            }
        });
        if (JsonValues.isBlank(tier.path("rate")) && JsonValues.isBlank(tier.path("adj"))) {
            urdb.warn(what + " has neither rate nor adj, so its price is taken as 0.");
        }
        return new UrdbTier(
                JsonValues.limit(tier.path("max"), "max of " + what),
                SafeText.brief(tier.path("unit").asString("")),
                JsonValues.number(tier.path("rate"), "rate of " + what),
                JsonValues.number(tier.path("adj"), "adj of " + what),
                JsonValues.number(tier.path("sell"), "sell of " + what));
    }
}
