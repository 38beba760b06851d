package org.ratebook.office.portal.files;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Exact;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Quantity;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.formats.usage.greenbutton.GreenButtonWriter;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceTerms;
import org.ratebook.office.metering.Intervals;
import org.ratebook.office.metering.PastUsage;
import org.ratebook.office.metering.UsageHistory;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** A service's usage as series to download. A meter's readings for other customers are never included. */
@Component
public record UsageFiles(Intervals intervals, UsageHistory history, TariffLibrary library) {
    private static final int MONTHS = 25;

    public ZoneId zone(ServiceDetails details) {
        return library.book(details.service().book()).zone();
    }

    public List<Series> intervals(ServiceDetails details, LocalDate today) {
        LocalDate to = details.service().noLaterThanStop(today.plusDays(1));
        LocalDate from = to.minusMonths(MONTHS);
        return details.installations().stream()
                .filter(meter -> meter.measures(from, to))
                .flatMap(meter -> intervals.between(meter, from, to).stream())
                .toList();
    }

    /** One reading for each billed period, under the meter that was there at its end. */
    public List<Series> periods(ServiceDetails details) {
        record Channel(String meter, String unit) {}
        Edition edition = library.edition(details.service().book());
        ZoneId zone = edition.book().zone();
        Map<Channel, Series.Builder> channels = new LinkedHashMap<>();
        for (PastUsage billed : history.latest(details.id(), LocalDate.MAX, MONTHS)) {
            PastUsage period = inBilledUnit(billed, details, edition);
            String meter = details.installations().stream()
                    .filter(installed -> installed.setOn().isBefore(period.to()))
                    .reduce((earlier, later) -> later)
                    .or(() -> details.installations().stream().findFirst())
                    .map(MeterInstallation::meter)
                    .orElse("");
            long start = period.from().atStartOfDay(zone).toEpochSecond();
            channels.computeIfAbsent(
                            new Channel(meter, period.unit()),
                            channel -> Series.builder(channel.meter(), channel.unit(), Flow.FORWARD))
                    .add(
                            start,
                            period.to().atStartOfDay(zone).toEpochSecond() - start,
                            period.quantity()
                                    .multiply(BigDecimal.valueOf(Series.MILLION))
                                    .setScale(0, RoundingMode.HALF_UP)
                                    .longValueExact());
        }
        return channels.values().stream().map(Series.Builder::build).toList();
    }

    /** A register that counts in a unit of its own means nothing outside its book, so the book's conversion is used. */
    private static PastUsage inBilledUnit(PastUsage period, ServiceDetails details, Edition edition) {
        if (GreenButtonWriter.hasCodeFor(period.unit())) {
            return period;
        }
        Book book = edition.book();
        ServiceTerms terms = details.termsOn(period.from());
        for (Quantity quantity :
                book.quantitiesOf(book.schedule(terms.schedule())).values()) {
            Formula conversion = quantity instanceof Quantity.Metered metered ? metered.otherwise() : null;
            if (conversion != null && conversion.names().contains(period.unit())) {
                Exact converted = book.scope(
                                terms.inputs(), edition.values(), period.to().minusDays(1))
                        .with(period.unit(), Exact.of(period.quantity()))
                        .number(conversion);
                return new PastUsage(
                        period.from(), period.to(), converted.toBigDecimal(), quantity.unit(), period.estimated());
            }
        }
        return period;
    }
}
