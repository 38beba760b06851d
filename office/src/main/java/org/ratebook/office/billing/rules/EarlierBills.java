package org.ratebook.office.billing.rules;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.LookBack;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.engine.usage.Usage;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.billing.PricingBasis;
import org.ratebook.office.billing.sql.BillStore;
import org.ratebook.office.tariffs.Edition;

/** Gives a ratchet or a yearly minimum the figures of a service's earlier bills. Other schedules cost no query. */
public final class EarlierBills {
    private record Priced(String edition, String schedule) {}

    private final BillStore bills;
    private final Map<Priced, LookBack> histories = new ConcurrentHashMap<>();

    EarlierBills(BillStore bills) {
        this.bills = bills;
    }

    public static Usage added(Usage usage, @Nullable Map<String, BigDecimal> figures) {
        if (figures == null) {
            return usage;
        }
        Map<String, BigDecimal> registers = new HashMap<>(usage.registers());
        registers.putAll(figures);
        return new Usage(usage.series(), registers);
    }

    /**
     * Null for a schedule that needs no history. A bill belongs to the month of its middle day, so a month that a
     * longer bill runs through has figures of zero; a month before the first bill has none.
     *
     * @param unissued the service's earlier parts in the same run
     */
    @Nullable
    Map<String, BigDecimal> figures(Edition edition, PricingBasis basis, long serviceId, List<BillPart> unissued) {
        LookBack history = histories.computeIfAbsent(
                new Priced(edition.key(), basis.schedule()),
                key -> LookBack.of(edition.book(), edition.book().schedule(key.schedule())));
        if (history.months() == 0) {
            return null;
        }
        List<BillPart> parts = new ArrayList<>(bills.standingParts(
                serviceId, basis.period().earlier(history.months()).from()));
        parts.addAll(unissued);
        Map<String, BigDecimal> figures = new TreeMap<>();
        for (BillPart part : parts) {
            for (int ago = 1; ago <= history.months(); ago++) {
                BillingPeriod month = basis.period().earlier(ago);
                boolean own = containsMiddleOf(month, part.period());
                if (own || containsMiddleOf(part.period(), month)) {
                    add(part, ago, own, figures);
                }
            }
        }
        figures.keySet().retainAll(history.figures().keySet());
        return figures;
    }

    private static void add(BillPart part, int monthsAgo, boolean own, Map<String, BigDecimal> figures) {
        BigDecimal charged = own ? part.total().max(Money.ZERO).toBigDecimal() : BigDecimal.ZERO;
        figures.merge(LookBack.figure(LookBack.CHARGES, monthsAgo), charged, BigDecimal::add);
        Objects.requireNonNullElse(part.measured().peaks(), Map.<String, BigDecimal>of())
                .forEach((register, peak) -> figures.merge(
                        LookBack.figure(register, monthsAgo), own ? peak : BigDecimal.ZERO, BigDecimal::max));
    }

    private static boolean containsMiddleOf(BillingPeriod holder, BillingPeriod other) {
        LocalDate middle = other.from().plusDays(other.days() / 2);
        return !middle.isBefore(holder.from()) && middle.isBefore(holder.to());
    }
}
