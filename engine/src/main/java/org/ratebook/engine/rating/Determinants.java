package org.ratebook.engine.rating;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.ratebook.engine.Exact;
import org.ratebook.engine.book.Quantity;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.formula.Vocabulary;

/** Builds the billing determinants for a schedule's quantities. */
final class Determinants {
    private final BillingDays days;
    private final Map<String, Quantity> quantities;
    private final Vocabulary vocabulary;
    private final Map<String, RatchetDeterminant> ratchets = new HashMap<>();

    Determinants(BillingDays days, Map<String, Quantity> quantities) {
        this.days = days;
        this.quantities = quantities;
        this.vocabulary = days.book().vocabulary();
    }

    Quantity quantity(String name) {
        return Objects.requireNonNull(quantities.get(name), name);
    }

    BillingDeterminant of(String name, UsageWindow window) {
        Quantity quantity = quantity(name);
        if (quantity instanceof Quantity.Metered metered) {
            BillingDeterminant total = new ConsumptionDeterminant(name, metered, window, days, this);
            return metered.netOf() == null ? total : net(total, of(metered.netOf(), window), metered, window);
        }
        if (quantity instanceof Quantity.Demand demand) {
            Quantity.Metered source = (Quantity.Metered) quantity(demand.peakOf());
            BillingDeterminant ratchet = demand.ratchets().isEmpty()
                    ? null
                    : ratchets.computeIfAbsent(name, key -> new RatchetDeterminant(name, demand, source, days));
            return new DemandDeterminant(name, demand, source, ratchet, window, days);
        }
        return deemed(name, (Quantity.Deemed) quantity, window);
    }

    /** The all-hours peak determinant of each demand that has a ratchet, by register. */
    Map<String, DemandDeterminant> ratcheted() {
        Map<String, DemandDeterminant> gauges = new HashMap<>();
        quantities.forEach((name, quantity) -> {
            if (quantity instanceof Quantity.Demand demand && !demand.ratchets().isEmpty()) {
                Quantity.Metered source = (Quantity.Metered) quantity(demand.peakOf());
                gauges.put(
                        demand.register(name, null),
                        new DemandDeterminant(name, demand, source, null, days.during(null), days));
            }
        });
        return gauges;
    }

    boolean needsUsage(Formula formula) {
        return vocabulary.dependenciesOf(formula.names()).stream().anyMatch(quantities::containsKey);
    }

    /** Maps metered usage to a scope in which the formula's quantities are measured over the window. */
    Function<MeteredUsage, Scope> scopeFor(Formula formula, UsageWindow window, Scope scope) {
        Map<String, BillingDeterminant> used = new HashMap<>();
        for (String name : vocabulary.dependenciesOf(formula.names())) {
            if (quantities.containsKey(name)) {
                used.put(name, of(name, window));
            }
        }
        return meteredUsage -> scope.with(name ->
                used.containsKey(name) ? used.get(name).read(meteredUsage).value() : meteredUsage.given(name));
    }

    /** Prorates a figure by days: {@code part} days out of {@code of}. */
    static DeterminantValue share(Exact whole, String register, String unit, int part, int of) {
        DeterminantValue given =
                DeterminantValue.of(whole, () -> register + " is " + whole.display() + " " + unit + " for the period");
        return part == of
                ? given
                : given.then(whole.times(Exact.of(part, of)), () -> "Shared by days: " + part + " of " + of);
    }

    private static BillingDeterminant net(
            BillingDeterminant delivered, BillingDeterminant exported, Quantity.Metered quantity, UsageWindow window) {
        return meteredUsage -> {
            DeterminantValue taken = delivered.read(meteredUsage);
            Exact sent = exported.read(meteredUsage).value();
            if (sent.signum() == 0) {
                return taken;
            }
            Exact net = taken.value().minus(sent);
            if (net.signum() < 0) {
                meteredUsage.warn("Exports in " + window.describe() + " exceed use by "
                        + net.negated().display() + " " + quantity.unit()
                        + ", which is neither paid for nor carried forward.");
            }
            return taken.then(
                    net.max(Exact.ZERO),
                    () -> "Less " + sent.display() + " " + quantity.unit() + " exported (" + quantity.clause() + ")");
        };
    }

    private BillingDeterminant deemed(String name, Quantity.Deemed quantity, UsageWindow window) {
        Scope scope = days.lastScope()
                .with("days", window.dayCount())
                .with("months", window.count("month").value());
        Exact amount = scope.number(quantity.deemed());
        DeterminantValue deemed = new DeterminantValue(
                amount,
                () -> DeterminantValue.join(
                        scope.explain(quantity.deemed(), quantity.clause()).steps(),
                        List.of(quantity.label() + ": " + quantity.deemed() + " = " + amount.display() + " ("
                                + quantity.clause() + ")")));
        return meteredUsage -> {
            Exact agreed = meteredUsage.given(name);
            return agreed == null ? deemed : share(agreed, name, quantity.unit(), window.dayCount(), days.count());
        };
    }
}
