package org.ratebook.engine.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Charge;
import org.ratebook.engine.book.Quantity;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Scope;

/** The billing determinant for one tier: the part of a quantity that falls in it. */
final class TierDeterminant implements BillingDeterminant {
    private final BillingDeterminant used;

    /** The use in all hours, where that is what fills the tiers. */
    private final @Nullable BillingDeterminant counted;

    /** The demand that multiplies the limits, when they are stated per unit of demand. */
    private final @Nullable BillingDeterminant scale;

    /** The lower limits, whose highest is where the tier begins. There are several only if limits depend on usage. */
    private final List<BillingDeterminant> below = new ArrayList<>();

    private final @Nullable BillingDeterminant limit;
    private final DeterminantValue spans;

    TierDeterminant(
            Charge.Tiered charge,
            int tier,
            BillingDeterminant used,
            UsageWindow window,
            BillingDays days,
            Determinants determinants) {
        Limits limits = new Limits(charge, window, days, determinants);
        boolean shared = charge.tiersCount() == Charge.Counting.ALL_HOURS && window.hours() != null;
        this.used = used;
        this.counted = shared ? determinants.of(charge.per(), window.allHours()) : null;
        this.scale =
                Charge.SPANS.contains(charge.tiersPer()) ? null : determinants.of(charge.tiersPer(), days.during(null));
        this.limit = charge.tiers().get(tier).upTo() == null ? null : limits.of(tier);
        this.spans = limits.spans(window);
        boolean moving = IntStream.range(0, charge.tiers().size()).anyMatch(limits::dependsOnUsage);
        IntStream.range(moving ? 0 : Math.max(0, tier - 1), tier).forEach(lower -> below.add(limits.of(lower)));
        if (!moving && limit != null) {
            limits.requireInOrder(tier);
        }
    }

    @Override
    public DeterminantValue read(MeteredUsage metered) {
        DeterminantValue own = used.read(metered);
        DeterminantValue all = counted == null ? own : counted.read(metered);
        DeterminantValue times = scale == null ? DeterminantValue.NOTHING : scale.read(metered);
        Exact total = all.value().max(own.value());
        Exact highest = Exact.ZERO;
        for (BillingDeterminant lower : below) {
            highest = highest.max(lower.read(metered).value());
        }
        DeterminantValue upper = limit == null ? DeterminantValue.NOTHING : limit.read(metered);
        Exact from = scale == null ? highest : highest.times(times.value());
        Exact to = limit == null
                ? null
                : scale == null ? upper.value() : upper.value().times(times.value());
        Exact inside = (to == null ? total : total.min(to)).minus(from).max(Exact.ZERO);
        DeterminantValue tier = new DeterminantValue(
                inside,
                () -> Stream.of(
                                own.steps().get(),
                                all.steps().get(),
                                times.steps().get(),
                                upper.steps().get(),
                                spans.value().equals(Exact.ONE)
                                        ? List.<String>of()
                                        : spans.steps().get(),
                                List.of("Of " + total.display() + ", this tier takes what is above " + from.display()
                                        + (to == null ? "" : " and up to " + to.display())))
                        .reduce(List.of(), DeterminantValue::join));
        if (counted == null || inside.signum() == 0) {
            return tier;
        }
        return tier.then(
                inside.times(own.value()).dividedBy(total),
                () -> "These hours have " + own.value().display() + " of the " + total.display()
                        + ", and so that share of the tier's " + inside.display());
    }

    /** A charge's limits over a window. Those on energy grow with the days; those on demand do not. */
    private record Limits(Charge.Tiered charge, UsageWindow window, BillingDays days, Determinants gauges) {
        boolean dependsOnUsage(int tier) {
            Dated<Formula> upTo = charge.tiers().get(tier).upTo();
            return upTo != null && upTo.versions().values().stream().anyMatch(gauges::needsUsage);
        }

        BillingDeterminant of(int tier) {
            if (!dependsOnUsage(tier)) {
                DeterminantValue settled = new DeterminantValue(settled(tier), List::of);
                return metered -> settled;
            }
            List<BillingDeterminant> parts =
                    PricePeriod.of(days, window, null, upTo(tier), (scope, formula) -> formula).stream()
                            .map(this::measured)
                            .toList();
            return metered -> {
                List<DeterminantValue> read =
                        parts.stream().map(part -> part.read(metered)).toList();
                return new DeterminantValue(
                        read.stream().map(DeterminantValue::value).reduce(Exact.ZERO, Exact::plus),
                        () -> read.stream()
                                .flatMap(part -> part.steps().get().stream())
                                .toList());
            };
        }

        /** The multiplier that prorates a limit to some of the window's days. */
        DeterminantValue spans(UsageWindow part) {
            if (isDemand()) {
                return new DeterminantValue(Exact.of(part.dayCount(), window.dayCount()), List::of);
            }
            return part.count(Charge.SPANS.contains(charge.tiersPer()) ? charge.tiersPer() : "bill");
        }

        void requireInOrder(int tier) {
            Exact lower = tier == 0 ? Exact.ZERO : settled(tier - 1);
            Exact upper = settled(tier);
            if (upper.compareTo(lower) < 0) {
                throw new Refusal(
                        "the tiers of '" + charge.name() + "' are out of order: " + upper + " is below " + lower,
                        "Correct the values that set their limits.");
            }
        }

        private BillingDeterminant measured(PricePeriod<Formula> pricePeriod) {
            Formula formula = pricePeriod.formula();
            Function<MeteredUsage, Scope> scopes = gauges.scopeFor(
                    formula, days.during(null), pricePeriod.scope().with("days", days.count()));
            Exact spans = spans(pricePeriod.window()).value();
            return metered -> {
                Exact limit = scopes.apply(metered).number(formula);
                return DeterminantValue.of(limit.times(spans), () -> "The limit " + formula + " is " + limit.display());
            };
        }

        private Exact settled(int tier) {
            return isDemand()
                    ? window.spread(upTo(tier), "day").dividedBy(Exact.of(window.dayCount()))
                    : window.spread(upTo(tier), charge.tiersPer());
        }

        private Dated<Formula> upTo(int tier) {
            return Objects.requireNonNull(charge.tiers().get(tier).upTo());
        }

        private boolean isDemand() {
            return gauges.quantity(charge.per()) instanceof Quantity.Demand;
        }
    }
}
