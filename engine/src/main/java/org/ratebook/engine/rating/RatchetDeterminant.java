package org.ratebook.engine.rating;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.book.LookBack;
import org.ratebook.engine.book.Quantity;
import org.ratebook.engine.book.Ratchet;

/** The highest floor that a demand's ratchets set. A month with no data sets none, and causes a warning. */
final class RatchetDeterminant implements BillingDeterminant {
    /** An earlier month, with the highest-percentage ratchet that applies to it. */
    private record Month(String figure, BillingDays days, UsageWindow hours, Ratchet ratchet, Exact fraction) {}

    private final Quantity.Demand demand;
    private final Quantity.Metered source;
    private final Exact factor;
    private final List<Month> months = new ArrayList<>();

    RatchetDeterminant(String name, Quantity.Demand demand, Quantity.Metered source, BillingDays days) {
        this.demand = demand;
        this.source = source;
        this.factor = DemandDeterminant.factorOf(demand, days);
        // A service's first bill has no months before it, whatever the meter measured for the last customer.
        int monthsBack = days.period().opening() ? 0 : demand.monthsBack();
        for (int ago = 1; ago <= monthsBack; ago++) {
            BillingDays month = days.earlier(ago);
            String figure = LookBack.figure(demand.register(name, null), ago);
            strongest(ago, month)
                    .ifPresent(ratchet -> months.add(new Month(
                            figure,
                            month,
                            month.during(null),
                            ratchet,
                            Exact.of(ratchet.percent().movePointLeft(2)))));
        }
    }

    @Override
    public DeterminantValue read(MeteredUsage metered) {
        DeterminantValue highest = DeterminantValue.NOTHING;
        List<String> unknown = new ArrayList<>(0);
        for (Month month : months) {
            Exact peak = peak(metered, month);
            if (peak == null) {
                unknown.add(month.figure());
            } else if (peak.times(month.fraction()).compareTo(highest.value()) > 0) {
                highest = floor(month, peak);
            }
        }
        if (!unknown.isEmpty()) {
            metered.warn("The ratchet on " + demand.label().toLowerCase(Locale.ROOT) + " leaves out " + unknown.size()
                    + " of its " + months.size()
                    + " earlier months, whose peaks are not known. Give their readings, or figures such as '"
                    + unknown.get(0) + "'.");
        }
        return highest;
    }

    private Optional<Ratchet> strongest(int ago, BillingDays month) {
        LocalDate middle = month.date(month.count() / 2);
        return demand.ratchets().stream()
                .filter(ratchet -> ago <= ratchet.months())
                .filter(ratchet -> ratchet.setIn() == null
                        || Objects.requireNonNull(month.book().seasons().get(ratchet.setIn()))
                                .contains(middle))
                .max(Comparator.comparing(Ratchet::percent));
    }

    private @Nullable Exact peak(MeteredUsage metered, Month month) {
        Exact given = metered.hasFigures() ? metered.given(month.figure()) : null;
        if (given != null || demand.coincident()) {
            return given;
        }
        LoadProfile profile = metered.earlierProfile(
                source, demand.minutes() * 60, month.days().slices());
        return profile == null ? null : profile.peak(month.hours()).rate().times(factor);
    }

    private DeterminantValue floor(Month month, Exact peak) {
        Exact floor = peak.times(month.fraction());
        return DeterminantValue.of(
                floor,
                () -> "Raised to " + floor.display() + " " + demand.unit() + ", which is "
                        + month.ratchet().percent().toPlainString() + "% of the " + peak.display() + " " + demand.unit()
                        + " peak of "
                        + month.hours().first() + " through " + month.hours().last() + " ("
                        + month.ratchet().clause() + ")");
    }
}
