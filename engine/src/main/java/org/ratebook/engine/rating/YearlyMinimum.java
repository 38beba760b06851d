package org.ratebook.engine.rating;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Charge;
import org.ratebook.engine.book.LookBack;
import org.ratebook.engine.formula.Scope;

/**
 * Applies an annual minimum on the bill that includes December 31. Earlier months are read only when that bill alone
 * falls short. If any of them is unknown nothing is added, which favors the customer.
 */
final class YearlyMinimum implements Pricer {
    private static final int DAYS_IN_YEAR = 365;

    private final Charge.Minimum charge;
    private final List<Charge> covered;
    private final LineHeading heading;
    private final Money least;
    private final BillingPeriod period;
    private final Function<BillingPeriod, PeriodRates> prepare;
    private final Map<BillingPeriod, PeriodRates> prepared = new ConcurrentHashMap<>();

    private YearlyMinimum(
            Charge.Minimum charge,
            List<Charge> above,
            Money least,
            BillingDays days,
            Function<BillingPeriod, PeriodRates> prepare) {
        this.charge = charge;
        this.covered = above.stream().filter(charge::covers).toList();
        this.heading = LineHeading.of(charge, charge.name(), days.during(null), "year");
        this.least = least;
        this.period = days.period();
        this.prepare = prepare;
    }

    /** No pricer at all for a period in which no year ends, or for a service's first bill. */
    static List<Pricer> of(
            Charge.Minimum charge, List<Charge> above, BillingDays days, Function<BillingPeriod, PeriodRates> prepare) {
        LocalDate from = days.period().from();
        int yearEnd = from.lengthOfYear() - from.getDayOfYear();
        if (yearEnd >= days.count() || days.period().opening()) {
            return List.of();
        }
        Scope scope = days.scope(yearEnd);
        if (charge.when() != null && !scope.test(charge.when())) {
            return List.of();
        }
        return List.of(
                new YearlyMinimum(charge, above, scope.money(charge.minimum().on(scope.date())), days, prepare));
    }

    @Override
    public void price(MeteredUsage metered, BillBuilder lines) {
        DeterminantValue thisBill = lines.coveredBy(charge);
        int monthsInBill = Math.max(1, (12 * period.days() + DAYS_IN_YEAR / 2) / DAYS_IN_YEAR);
        Exact shortfall = least.exact().minus(thisBill.value());
        List<String> unknown = new ArrayList<>(0);
        for (int ago = 1; ago <= 12 - monthsInBill && shortfall.signum() > 0; ago++) {
            Exact charged = charged(metered, ago);
            if (charged == null) {
                unknown.add(LookBack.figure(LookBack.CHARGES, ago));
            } else {
                shortfall = shortfall.minus(charged);
            }
        }
        if (shortfall.signum() <= 0) {
            return;
        }
        if (!unknown.isEmpty()) {
            metered.warn(charge.name() + " is left off the bill: the charges of " + unknown.size()
                    + " of the year's earlier months are not known. Give their readings, or figures such as '"
                    + unknown.get(0) + "'.");
            return;
        }
        Money before = least.exact().minus(thisBill.value()).minus(shortfall).toMoney();
        lines.add(
                heading,
                Exact.ONE,
                shortfall,
                () -> DeterminantValue.join(
                        thisBill.steps().get(),
                        List.of("With " + before.display()
                                + " in the rest of the year, that falls short of the minimum of " + least.display())));
    }

    /** An earlier month's covered charges, or null if they are unknown. A credit counts as zero. */
    private @Nullable Exact charged(MeteredUsage metered, int monthsAgo) {
        Exact given = metered.given(LookBack.figure(LookBack.CHARGES, monthsAgo));
        if (given != null) {
            return given;
        }
        try {
            return prepared
                    .computeIfAbsent(period.earlier(monthsAgo), prepare)
                    .rate(metered.readings())
                    .lines()
                    .stream()
                    .filter(line -> covered.contains(line.source()))
                    .map(line -> line.amount().exact())
                    .reduce(Exact.ZERO, Exact::plus)
                    .max(Exact.ZERO);
        } catch (Refusal cannotBeRated) {
            return null;
        }
    }
}
