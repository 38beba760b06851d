package org.ratebook.formats.urdb;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Writes the charges and credits that are priced per kWh. */
final class EnergyCharges {
    private static final String FUEL = "fueladjustmentsmonthly";
    private static final String EXPORTED = "exported-kwh";

    private final UrdbRecord urdb;
    private final BookDraft draft;
    private final DemandCharges demand;
    private final List<YamlMapping> credits = new ArrayList<>();

    EnergyCharges(UrdbRecord urdb, BookDraft draft, DemandCharges demand) {
        this.urdb = urdb;
        this.draft = draft;
        this.demand = demand;
    }

    void add() {
        Optional<RateStructure> table = RateStructure.read(urdb, RateStructure.Kind.ENERGY);
        declareQuantities(table.stream()
                .flatMap(found -> found.periods().stream())
                .flatMap(List::stream)
                .toList());
        table.ifPresent(found -> PeriodNames.of(found, draft)
                .forEach(period -> urdb.read(
                                found.kind().structure,
                                () -> EnergyTiers.of(period.tiers(), period.clause(), urdb, demand::forTiers))
                        .ifPresent(
                                tiers -> addPeriod(period, tiers, found.grid().dividesHours()))));
        addFuelAdjustments();
        credits.forEach(draft::charge);
    }

    /** Declares energy and exports. An explicit sell price takes precedence over the net metering flag. */
    private void declareQuantities(List<UrdbTier> tiers) {
        boolean sells = tiers.stream().anyMatch(tier -> tier.sell().signum() != 0);
        String netting = urdb.text("usenetmetering").equalsIgnoreCase("true") ? "usenetmetering" : "";
        netting = urdb.text("dgrules").equalsIgnoreCase("Net Metering") ? "dgrules" : netting;
        boolean nets = !netting.isEmpty() && !sells && !tiers.isEmpty();
        draft.quantity(
                "kwh",
                new YamlMapping()
                        .put("metered", "kWh")
                        .put("label", "Energy")
                        .put("net-of", nets ? EXPORTED : null)
                        .put("clause", nets ? netting : RateStructure.Kind.ENERGY.structure)
                        .put(
                                "reading",
                                nets
                                        ? "Exports offset use in the same period of the same bill. The record does not say what becomes of a surplus, so it lapses, with a warning."
                                        : null));
        if (sells || nets) {
            draft.quantity(
                    EXPORTED,
                    new YamlMapping()
                            .put("metered", "kWh")
                            .put("flow", "reverse")
                            .put("label", "Energy exported")
                            .put("optional", true)
                            .put("clause", sells ? RateStructure.Kind.ENERGY.structure : netting)
                            .put(
                                    "reading",
                                    sells && !netting.isEmpty()
                                            ? "The record says net metering but gives sell prices, so every export is credited at those."
                                            : null));
        }
    }

    private void addPeriod(PeriodNames.Period period, EnergyTiers tiers, boolean hourly) {
        if (tiers.rungs().stream().anyMatch(rung -> rung.block().price().signum() != 0)) {
            draft.charge(charge(period.title("energy"), "kwh", period, tiers, hourly, UrdbTier::written)
                    .put("category", "energy")
                    .put("clause", period.clause()));
        }
        List<BigDecimal> sells = tiers.rungs().stream()
                .map(rung -> rung.block().sell())
                .distinct()
                .toList();
        if (sells.stream().anyMatch(sell -> sell.signum() != 0)) {
            EnergyTiers sold = sells.size() == 1 ? new EnergyTiers(tiers.rungs().subList(0, 1), null) : tiers;
            credits.add(charge(
                            period.title("export credit"),
                            EXPORTED,
                            period,
                            sold,
                            hourly,
                            tier -> SafeText.dollars(tier.sell().negate()))
                    .put("category", "export")
                    .put("clause", period.clause() + ", sell"));
        }
    }

    private static YamlMapping charge(
            String name,
            String per,
            PeriodNames.Period period,
            EnergyTiers tiers,
            boolean hourly,
            Function<UrdbTier, Object> price) {
        YamlMapping charge = new YamlMapping()
                .put("name", name)
                .put("per", per)
                .put("during", period.during())
                .put("tiers-per", tiers.per())
                .put("tiers-count", hourly && tiers.rungs().size() > 1 ? "all-hours" : null);
        return TierList.priced(charge, tiers.rungs(), price);
    }

    private void addFuelAdjustments() {
        List<BigDecimal> prices = urdb.monthly(FUEL);
        if (prices.isEmpty()) {
            return;
        }
        Months.by(month -> prices.get(month.ordinal())).forEach((price, months) -> {
            if (price.signum() != 0) {
                String season = draft.season(months, FUEL);
                draft.charge(new YamlMapping()
                        .put(
                                "name",
                                season == null ? "Fuel adjustment" : SafeText.capitalized(season) + " fuel adjustment")
                        .put("per", "kwh")
                        .put("during", season)
                        .put("price", SafeText.dollars(price))
                        .put("category", "adjustment")
                        .put("clause", FUEL));
            }
        });
    }
}
