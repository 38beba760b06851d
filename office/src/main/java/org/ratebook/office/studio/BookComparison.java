package org.ratebook.office.studio;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * Billed history, priced under each of two books. A bill here is one period of one service. Bills that either book
 * cannot price are left out of every figure, and counted in {@code unpriced}.
 *
 * @param billed what the bills came to as they were issued
 * @param revenue the part that is the utility's own, and not collected for others
 * @param higher how many bills rise
 * @param chargesByClass each class's charges, keyed by the class's name in {@code classes}
 * @param mostByAmount the accounts whose bills move by most dollars, either way
 */
public record BookComparison(
        String book,
        String with,
        LocalDate from,
        LocalDate to,
        long bills,
        long accounts,
        long unpriced,
        Money billed,
        Money before,
        Money after,
        Money change,
        @Nullable BigDecimal percent,
        ComparedTotals revenue,
        long higher,
        long unchanged,
        long lower,
        List<ComparedTotals> classes,
        List<ComparedTotals> schedules,
        List<ComparedTotals> charges,
        Map<String, List<ComparedTotals>> chargesByClass,
        ImpactDistribution percentSpread,
        ImpactDistribution dollarSpread,
        List<BillImpact> mostByAmount,
        List<BillImpact> mostByPercent,
        List<String> warnings) {
    public ComparedTotals total() {
        return new ComparedTotals("All charges", bills, before, after, change, percent);
    }
}
