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
final class TierGauge implements Gauge {
    private final Gauge used;

    /** The use in all hours, where that is what fills the tiers. */
    private final @Nullable Gauge counted;

    /** The demand that multiplies the limits, when they are stated per unit of demand. */
    private final @Nullable Gauge scale;

    /** The lower limits, whose highest is where the tier begins. There are several only if limits depend on usage. */
    private final List<Gauge> below = new ArrayList<>();

    private final @Nullable Gauge limit;
    private final Measured spans;

    TierGauge(Charge.Tiered charge, int tier, Gauge used, Window window, Days days, Gauges gauges) {
        Limits limits = new Limits(charge, window, days, gauges);
        boolean shared = charge.tiersCount() == Charge.Counting.ALL_HOURS && window.hours() != null;
        this.used = used;
        this.counted = shared ? gauges.of(charge.per(), window.allHours()) : null;
        this.scale = Charge.SPANS.contains(charge.tiersPer()) ? null : gauges.of(charge.tiersPer(), days.during(null));
        this.limit = charge.tiers().get(tier).upTo() == null ? null : limits.of(tier);
        this.spans = limits.spans(window);
        boolean moving = IntStream.range(0, charge.tiers().size()).anyMatch(limits::dependsOnUsage);
        IntStream.range(moving ? 0 : Math.max(0, tier - 1), tier).forEach(lower -> below.add(limits.of(lower)));
        if (!moving && limit != null) {
            limits.requireInOrder(tier);
        }
    }

    @Override
    public Measured read(Meter meter) {
        Measured own = used.read(meter);
        Measured all = counted == null ? own : counted.read(meter);
        Measured times = scale == null ? Measured.NOTHING : scale.read(meter);
        Exact total = all.value().max(own.value());
        Exact highest = Exact.ZERO;
        for (Gauge lower : below) {
            highest = highest.max(lower.read(meter).value());
        }
        Measured upper = limit == null ? Measured.NOTHING : limit.read(meter);
        Exact from = scale == null ? highest : highest.times(times.value());
        Exact to = limit == null
                ? null
                : scale == null ? upper.value() : upper.value().times(times.value());
        Exact inside = (to == null ? total : total.min(to)).minus(from).max(Exact.ZERO);
        Measured tier = new Measured(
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
                        .reduce(List.of(), Measured::join));
        if (counted == null || inside.signum() == 0) {
            return tier;
        }
        return tier.then(
                inside.times(own.value()).dividedBy(total),
                () -> "These hours have " + own.value().display() + " of the " + total.display()
                        + ", and so that share of the tier's " + inside.display());
    }

    /** A charge's limits over a window. Those on energy grow with the days; those on demand do not. */
    private record Limits(Charge.Tiered charge, Window window, Days days, Gauges gauges) {
        boolean dependsOnUsage(int tier) {
            Dated<Formula> upTo = charge.tiers().get(tier).upTo();
            return upTo != null && upTo.versions().values().stream().anyMatch(gauges::needsUsage);
        }

        Gauge of(int tier) {
            if (!dependsOnUsage(tier)) {
                Measured settled = new Measured(settled(tier), List::of);
                return meter -> settled;
            }
            List<Gauge> parts = Stretch.of(days, window, null, upTo(tier), (scope, formula) -> formula).stream()
                    .map(this::measured)
                    .toList();
            return meter -> {
                List<Measured> read =
                        parts.stream().map(part -> part.read(meter)).toList();
                return new Measured(
                        read.stream().map(Measured::value).reduce(Exact.ZERO, Exact::plus),
                        () -> read.stream()
                                .flatMap(part -> part.steps().get().stream())
                                .toList());
            };
        }

        /** The multiplier that prorates a limit to some of the window's days. */
        Measured spans(Window part) {
            if (isDemand()) {
                return new Measured(Exact.of(part.dayCount(), window.dayCount()), List::of);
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

        private Gauge measured(Stretch<Formula> stretch) {
            Formula formula = stretch.formula();
            Function<Meter, Scope> scopes =
                    gauges.scopeFor(formula, days.during(null), stretch.scope().with("days", days.count()));
            Exact spans = spans(stretch.window()).value();
            return meter -> {
                Exact limit = scopes.apply(meter).number(formula);
                return Measured.of(limit.times(spans), () -> "The limit " + formula + " is " + limit.display());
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
