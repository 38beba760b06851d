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
 * @param chargesByClass each class's charges, by the name that it has in {@code classes}
 * @param mostByAmount the accounts whose bills move by most dollars, either way
 */
public record Comparison(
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
        Sum revenue,
        long higher,
        long unchanged,
        long lower,
        List<Sum> classes,
        List<Sum> schedules,
        List<Sum> charges,
        Map<String, List<Sum>> chargesByClass,
        Spread percentSpread,
        Spread dollarSpread,
        List<Impact> mostByAmount,
        List<Impact> mostByPercent,
        List<String> warnings) {
    public Sum total() {
        return new Sum("All charges", bills, before, after, change, percent);
    }
}
