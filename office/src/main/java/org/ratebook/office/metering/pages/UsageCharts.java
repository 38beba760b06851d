package org.ratebook.office.metering.pages;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ratebook.office.accounts.MeterRequirements;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.metering.PastUsage;
import org.ratebook.office.metering.Reads;
import org.ratebook.office.metering.UsageHistory;
import org.ratebook.office.metering.rules.CyclePeriods;
import org.ratebook.office.metering.sql.IntervalDay;
import org.ratebook.office.metering.sql.IntervalStore;
import org.ratebook.office.platform.web.Chart;
import org.springframework.stereotype.Component;

/** Charts of a service's usage. */
@Component
public record UsageCharts(UsageHistory history, IntervalStore intervals, ScheduleCatalog catalog) {
    private static final int DAYS_SHOWN = 45;
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.US);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("MMM d", Locale.US);

    /** The last thirteen billed periods; empty before the first. */
    public Optional<Chart> byPeriod(ServiceDetails details) {
        List<PastUsage> periods = history.latest(details.id(), LocalDate.MAX, Reads.PERIODS_COMPARED);
        if (periods.isEmpty()) {
            return Optional.empty();
        }
        String unit = periods.get(periods.size() - 1).unit();
        List<PastUsage> alike =
                periods.stream().filter(period -> period.unit().equals(unit)).toList();
        return Optional.of(Chart.bars(
                        "Use in each period",
                        unit,
                        alike.stream()
                                .map(period -> MONTH.format(period.to()) + (period.estimated() ? " (est.)" : ""))
                                .toList())
                .with("Use", alike.stream().map(PastUsage::quantity).toList()));
    }

    /** The newest weeks of interval data, day by day; empty where there is none. */
    public Optional<Chart> daily(ServiceDetails details) {
        Optional<LocalDate> last = details.installations().stream()
                .flatMap(meter -> intervals.lastDay(meter).stream())
                .max(Comparator.naturalOrder());
        if (last.isEmpty()) {
            return Optional.empty();
        }
        LocalDate to = last.get().plusDays(1);
        LocalDate from = Collections.max(
                List.of(to.minusDays(DAYS_SHOWN), details.service().startsOn()));
        MeterRequirements needs = catalog.snapshot().of(details, from);
        List<IntervalDay> rows = intervals.load(IntervalStore.Span.of(details, from, to)).values().stream()
                .flatMap(List::stream)
                .toList();
        return CyclePeriods.primaryChannel(rows.stream().map(IntervalDay::channel), needs)
                .map(channel -> {
                    Map<LocalDate, BigDecimal> totals = rows.stream()
                            .filter(row -> row.channel().equals(channel))
                            .collect(Collectors.toMap(
                                    IntervalDay::day, row -> CyclePeriods.total(row.series("")), BigDecimal::add));
                    List<LocalDate> days = from.datesUntil(to).toList();
                    return Chart.bars(
                                    "Use on each day",
                                    channel.unit(),
                                    days.stream().map(DAY::format).toList())
                            .with(
                                    "Use",
                                    days.stream()
                                            .map(day -> totals.getOrDefault(day, BigDecimal.ZERO))
                                            .toList());
                });
    }
}
