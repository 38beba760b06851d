package org.ratebook.formats.urdb;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the charges on demand, and declares each demand that they or the energy tiers need. */
final class DemandCharges {
    private static final String WINDOW = "demandwindow";
    private static final String REACTIVE = "demandreactivepowercharge";
    private static final int USUAL_MINUTES = 15;

    private final UrdbRecord urdb;
    private final BookDraft draft;
    private final Ratchets ratchets;
    private final int minutes;
    private boolean ratchetTaken;

    DemandCharges(UrdbRecord urdb, BookDraft draft) {
        this.urdb = urdb;
        this.draft = draft;
        this.ratchets = Ratchets.of(urdb);
        this.minutes = minutes(urdb);
    }

    /** The demand by which tier limits in kWh per kW are multiplied: the month's billing demand. */
    String forTiers(DemandUnit unit) {
        return billingDemand(unit);
    }

    void add() {
        addTable(RateStructure.Kind.FLAT_DEMAND, "flatdemandunit", this::billingDemand);
        // A ratchet applies to the monthly maximum demand, and to time-of-use demands only if nothing else uses it.
        boolean inherits = !ratchetTaken;
        addTable(
                RateStructure.Kind.DEMAND,
                "demandrateunit",
                unit -> inherits ? billingDemand(unit) : measuredDemand(unit));
        addTable(RateStructure.Kind.COINCIDENT, "coincidentrateunit", this::coincidentDemand);
        addReactive();
        if (!ratchetTaken && !ratchets.isEmpty()) {
            urdb.warn(ratchets.fields()
                    + " is not carried over: the record has no demand charge for a ratchet to raise.");
        }
    }

    private void addTable(RateStructure.Kind kind, String unitField, Function<DemandUnit, String> quantity) {
        String stated = urdb.text(unitField);
        RateStructure.read(urdb, kind).ifPresent(table -> {
            for (PeriodNames.Period period : PeriodNames.of(table, draft)) {
                if (period.tiers().stream().anyMatch(tier -> tier.price().signum() != 0)) {
                    urdb.read(
                                    kind.structure,
                                    () -> charge(kind, period, quantity.apply(unitOf(period, stated, unitField))))
                            .ifPresent(draft::charge);
                }
            }
        });
    }

    private YamlMapping charge(RateStructure.Kind kind, PeriodNames.Period period, String per) {
        List<UrdbTier> tiers = TierList.reachable(period.tiers(), tier -> per, period.clause(), urdb);
        YamlMapping charge = new YamlMapping()
                .put("name", period.title(kind.noun))
                .put("per", per)
                .put("during", period.during());
        return TierList.priced(charge, TierList.rungs(tiers), UrdbTier::written)
                .put("category", "demand")
                .put("clause", period.clause());
    }

    /** The unit from the table's own field, else from the tiers, where other tools sometimes put kWh by mistake. */
    private static DemandUnit unitOf(PeriodNames.Period period, String stated, String unitField) {
        String ofTier = period.tiers().get(0).unit();
        return stated.isEmpty() && !ofTier.equalsIgnoreCase("kWh")
                ? DemandUnit.parse(ofTier, "the unit of " + period.clause())
                : DemandUnit.parse(stated, unitField);
    }

    private String billingDemand(DemandUnit unit) {
        ratchetTaken = true;
        if (ratchets.isEmpty()) {
            return measuredDemand(unit);
        }
        String name = "billing-" + nameOf(unit);
        draft.quantity(
                name,
                peak(name, "Billing demand", unit)
                        .put("ratchets", ratchets.writtenInto(draft))
                        .put("clause", WINDOW)
                        .put("reading", ratchets.reading()));
        return name;
    }

    private String measuredDemand(DemandUnit unit) {
        String name = nameOf(unit);
        draft.quantity(name, peak(name, "Demand", unit).put("clause", WINDOW));
        return name;
    }

    private String coincidentDemand(DemandUnit unit) {
        String name = "coincident-" + nameOf(unit);
        draft.quantity(
                name,
                new YamlMapping()
                        .put("peak-of", "kwh")
                        .put("label", "Coincident demand")
                        .put("unit", unit.symbol())
                        .put("coincident", true)
                        .put("priced-per", unit.daily() ? "day" : null)
                        .put("clause", RateStructure.Kind.COINCIDENT.structure));
        urdb.warn(RateStructure.Kind.COINCIDENT.structure + " is charged only on bills that are given '" + name
                + "', the demand at the system's peak. The record does not say when that peak is.");
        return name;
    }

    private YamlMapping peak(String name, String label, DemandUnit unit) {
        return new YamlMapping()
                .put("peak-of", "kwh")
                .put("register", name.equals(unit.register()) ? null : unit.register())
                .put("label", label)
                .put("unit", unit.symbol())
                .put("minutes", String.valueOf(minutes))
                .put("times", perKilowatt(unit))
                .put("priced-per", unit.daily() ? "day" : null);
    }

    private @Nullable Object perKilowatt(DemandUnit unit) {
        if (unit.symbol().equals("kVA")) {
            draft.input(
                    "power-factor",
                    new YamlMapping()
                            .put("label", "Power factor at the peak")
                            .put("default", "1")
                            .put("min", "0.01")
                            .put("max", "1"));
            urdb.warn("Demand is in kVA. Unless a bill is given 'kva' or 'power-factor', a kW counts as a kVA.");
            return "1 / power-factor";
        }
        return unit.symbol().equals("hp") ? new YamlMapping.Remarked("1 / 0.746", "a horsepower is 746 watts") : null;
    }

    private void addReactive() {
        BigDecimal price = urdb.number(REACTIVE);
        if (price.signum() == 0) {
            return;
        }
        draft.quantity(
                "kvarh",
                new YamlMapping()
                        .put("metered", "kVARh")
                        .put("label", "Reactive energy")
                        .put("optional", true)
                        .put("clause", REACTIVE));
        draft.quantity(
                "kvar",
                new YamlMapping()
                        .put("peak-of", "kvarh")
                        .put("label", "Reactive demand")
                        .put("unit", "kVAR")
                        .put("minutes", String.valueOf(minutes))
                        .put("clause", REACTIVE));
        draft.charge(new YamlMapping()
                .put("name", "Reactive demand")
                .put("per", "kvar")
                .put("price", SafeText.dollars(price))
                .put("category", "demand")
                .put("clause", REACTIVE));
    }

    private static String nameOf(DemandUnit unit) {
        return (unit.daily() ? "daily-" : "") + unit.register();
    }

    private static int minutes(UrdbRecord urdb) {
        BigDecimal window = urdb.number(WINDOW);
        if (window.signum() > 0 && window.scale() <= 0 && 60 % window.longValueExact() == 0) {
            return window.intValueExact();
        }
        if (window.signum() != 0) {
            urdb.warn(WINDOW + " = " + window.toPlainString()
                    + " is not carried over: it does not divide an hour. Demand is averaged over " + USUAL_MINUTES
                    + " minutes.");
        }
        return USUAL_MINUTES;
    }
}
