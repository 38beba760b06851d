package org.ratebook.office.studio;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.web.Chart;
import org.ratebook.office.platform.web.Show;

/** A comparison's figures in words and charts, the same on a page, in print and on a terminal. */
public final class ComparisonFigures {
    private ComparisonFigures() {}

    /** "+4.50%"; nothing for null. */
    public static String percent(@Nullable BigDecimal percent) {
        return percent == null
                ? ""
                : (percent.signum() > 0 ? "+" : "")
                        + percent.setScale(Math.max(2, percent.scale())).toPlainString() + "%";
    }

    /** "+$4.50". */
    public static String change(Money change) {
        return (change.signum() > 0 ? "+" : "") + change.display();
    }

    /** The main findings in a paragraph: the change in revenue, and how many bills rise or fall. */
    public static String summary(BookComparison comparison) {
        ComparedTotals revenue = comparison.revenue();
        BigDecimal median = comparison.dollarSpread().median();
        String moves = revenue.change().isZero()
                ? "would stay at " + revenue.before().display()
                : "would %s by %s%s, from %s to %s"
                        .formatted(
                                revenue.change().signum() > 0 ? "rise" : "fall",
                                revenue.change().abs().display(),
                                revenue.percent() == null
                                        ? ""
                                        : " (" + revenue.percent().abs() + "%)",
                                revenue.before().display(),
                                revenue.after().display());
        return String.format(
                Locale.US,
                "On %s to %s, the utility's revenue %s. Of those bills, %,d would be higher, %,d lower and %,d the same.%s",
                Words.count(comparison.bills(), "bill"),
                Words.count(comparison.accounts(), "account"),
                moves,
                comparison.higher(),
                comparison.lower(),
                comparison.unchanged(),
                median == null ? "" : " The median change in a bill is " + change(Money.of(median)) + ".");
    }

    /** The spread of the bills' changes, in percent and then in dollars. */
    public static List<Chart> spreads(BookComparison comparison) {
        return List.of(
                chart("Change in a bill, in percent", comparison.percentSpread(), edge -> Show.number(edge) + "%"),
                chart(
                        "Change in a bill, in dollars",
                        comparison.dollarSpread(),
                        edge -> Money.of(edge).display().replace(".00", "")));
    }

    /** The length of a printed bar, where the longest is 100. */
    public static int bar(Chart chart, int index) {
        List<BigDecimal> values = chart.series().get(0).values();
        return values.get(index)
                .movePointRight(2)
                .divide(Collections.max(values).max(BigDecimal.ONE), 0, RoundingMode.CEILING)
                .intValue();
    }

    private static Chart chart(String title, ImpactDistribution spread, Function<BigDecimal, String> edge) {
        List<String> labels =
                spread.bands().stream().map(band -> label(band, edge)).toList();
        return Chart.bars(title, "", labels)
                .with(
                        "Bills",
                        spread.bands().stream()
                                .map(ImpactDistribution.Band::bills)
                                .toList());
    }

    private static String label(ImpactDistribution.Band band, Function<BigDecimal, String> edge) {
        if (band.from() == null) {
            return "Under " + edge.apply(Objects.requireNonNull(band.below()));
        } else if (band.below() == null) {
            return edge.apply(band.from()) + " or more";
        }
        boolean single = band.below().subtract(band.from()).compareTo(BigDecimal.valueOf(1, 2)) == 0;
        return edge.apply(band.from()) + (single ? "" : " to " + edge.apply(band.below()));
    }
}
