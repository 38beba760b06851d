package org.ratebook.office.billing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ratebook.office.metering.PastUsage;
import org.ratebook.office.platform.web.Chart;
import org.ratebook.office.platform.web.Show;

/**
 * One part of a bill as it is shown.
 *
 * @param history up to thirteen months of use, oldest first and ending with this period; empty when unmetered
 * @param registers the book's label for each register that was read
 * @param conversion how what was read became what is priced, as from cubic feet to therms; empty if they are the same
 */
public record BillPartView(
        BillPart part,
        String bookName,
        String scheduleName,
        List<PastUsage> history,
        Map<String, String> registers,
        String conversion) {
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM", Locale.US);

    /** A period in the printed chart; {@code percent} is of the highest. */
    public record Bar(String month, int percent, boolean estimated, boolean current) {}

    public String period() {
        int days = part.period().days();
        return Show.period(part.period().from(), part.period().to()) + " (" + days + (days == 1 ? " day)" : " days)");
    }

    /** The unit to print. A register with no physical unit is shown as "meter units". */
    public String unit() {
        return part.unit().equals("read") ? "meter units" : part.unit();
    }

    /** What the customer must be told about how this part was measured. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (part.estimated()) {
            remarks.add(
                    part.measured().intervals()
                            ? "Estimated bill. Some of the meter's readings were missing, and have been estimated from the days around them."
                            : "Estimated bill. The meter was not read, so its reading is an estimate. The next actual read will correct any difference.");
        }
        if (!part.measured().trueUps().isEmpty()) {
            remarks.add(
                    "The actual read shows that our earlier estimate was too high. The use has been shared out by days, and the true-up lines credit the difference.");
        }
        Optional.ofNullable(part.measured().rebill()).ifPresent(rebill -> remarks.addAll(rebill.remarks()));
        remarks.addAll(part.measured().warnings());
        return remarks;
    }

    /** Daily use in this period, compared with a year earlier where that is known. */
    public String comparison() {
        PastUsage now = history.get(history.size() - 1);
        LocalDate yearBefore = now.from().plusDays(now.days() / 2).minusYears(1);
        String then = history.stream()
                .filter(past -> !past.from().isAfter(yearBefore) && past.to().isAfter(yearBefore))
                .findFirst()
                .map(past -> "; a year ago, " + dailyUse(past))
                .orElse("");
        return "%s %s, or %s a day%s.".formatted(Show.number(now.quantity()), unit(), dailyUse(now), then);
    }

    public Chart chart() {
        List<String> months = history.stream()
                .map(past -> Show.month(past.to()) + (past.estimated() ? " (est.)" : ""))
                .toList();
        return Chart.bars("Use by month of reading", unit(), months)
                .with("Use", history.stream().map(PastUsage::quantity).toList());
    }

    public BigDecimal highest() {
        return history.stream().map(PastUsage::quantity).reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    public List<Bar> bars() {
        BigDecimal highest = highest().signum() == 0 ? BigDecimal.ONE : highest();
        return history.stream()
                .map(past -> new Bar(
                        MONTH.format(past.to()),
                        percent(past.quantity(), highest),
                        past.estimated(),
                        past.to().equals(part.period().to())))
                .toList();
    }

    private static String dailyUse(PastUsage usage) {
        return Show.number(usage.daily().setScale(1, RoundingMode.HALF_UP));
    }

    private static int percent(BigDecimal part, BigDecimal whole) {
        return Math.max(
                0, part.movePointRight(2).divide(whole, 0, RoundingMode.HALF_UP).intValue());
    }
}
