package org.ratebook.office.corrections.sql;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.engine.usage.Usage;
import org.ratebook.office.accounts.MeterRequirements;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceTerms;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.billing.BilledUsage;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.billing.PricingBasis;
import org.ratebook.office.metering.PastUsage;
import org.ratebook.office.metering.ReadLine;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** A service's past periods with all that it takes to price them again. */
@Component
public record BilledPeriods(
        SqlClient jdbc, Bills bills, BilledUsage usage, TariffLibrary library, ScheduleCatalog catalog) {

    /**
     * One period.
     *
     * @param billId null for one that the former system billed, which is priced as Ratebook would have billed it
     * @param usage what the customer has been charged for, after any true-up of an estimate
     */
    public record Billed(
            @Nullable Long billId,
            PricingBasis basis,
            Usage usage,
            List<ReadLine> reads,
            BigDecimal quantity,
            String unit) {}

    public record Cancellation(long billId, LocalDate cancelledOn, long entryId) {}

    /** The periods that end after {@code from} and begin before {@code until}, oldest first. */
    public List<Billed> between(ServiceDetails details, String customerClass, LocalDate from, LocalDate until) {
        List<Billed> periods = new ArrayList<>(imported(details, customerClass, from, until));
        long[] billIds = jdbc.list(Long.class, """
                select bill_id from billing_standing_period where service_id = ? and to_date > ? order by to_date""", details.id(), from).stream()
                .mapToLong(Long::longValue)
                .toArray();
        Map<Long, BillPart> parts = new LinkedHashMap<>();
        Map<BillingPeriod, Map<String, BigDecimal>> revised = new HashMap<>();
        Map<Long, List<BillPart>> all = bills.parts(billIds);
        for (long billId : billIds) {
            all.getOrDefault(billId, List.of()).stream()
                    .filter(part -> part.serviceId() == details.id())
                    .forEach(part -> {
                        parts.put(billId, part);
                        part.measured()
                                .trueUps()
                                .forEach(trueUp -> revised.put(trueUp.basis().period(), trueUp.revised()));
                    });
        }
        parts.forEach((billId, part) -> {
            if (part.period().from().isBefore(until)) {
                Map<String, BigDecimal> registers = revised.get(part.period());
                periods.add(new Billed(
                        billId,
                        part.basis(),
                        registers == null ? usage.of(bills.get(billId), part) : Usage.of(registers),
                        part.measured().reads(),
                        registers == null
                                ? part.quantity()
                                : catalog.snapshot()
                                        .of(details, part.period().from())
                                        .total(registers),
                        part.unit()));
            }
        });
        return periods;
    }

    private List<Billed> imported(ServiceDetails details, String customerClass, LocalDate from, LocalDate until) {
        Edition edition = library.edition(details.service().book());
        ServiceTerms terms = details.terms().get(0);
        Map<String, String> inputs = new HashMap<>(terms.inputs());
        if (edition.book().inputs().containsKey("class")) {
            inputs.put("class", customerClass);
        }
        MeterRequirements needs = catalog.snapshot().of(details, terms.since());
        return jdbc
                .list(
                        PastUsage.class,
                        """
                select from_date as "from", to_date as "to", quantity, unit, estimated from metering_billed_usage
                where service_id = ? and to_date > ? and from_date < ? and to_date <= ? and unit = ? order by to_date""",
                        details.id(),
                        from,
                        until,
                        details.service().startsOn(),
                        needs.unit())
                .stream()
                .map(past -> new Billed(
                        null,
                        new PricingBasis(
                                edition.key(), terms.schedule(), BillingPeriod.regular(past.from(), past.to()), inputs),
                        Usage.of(Map.of(needs.main(), past.quantity())),
                        List.of(),
                        past.quantity(),
                        past.unit()))
                .toList();
    }

    /**
     * The services whose periods are being rebilled. Any bill that ends after an unbilled period begins is a cancelled
     * one, so each service costs one index lookup.
     */
    public Set<Long> billedBefore(List<BillPart> parts) {
        return parts.isEmpty()
                ? Set.of()
                : new TreeSet<>(jdbc.list(
                        Long.class,
                        """
                select s.id from unnest(?::bigint[], ?::date[]) s (id, since)
                cross join lateral (select from billing_period where service_id = s.id and to_date > s.since limit 1) p""",
                        parts.stream().mapToLong(BillPart::serviceId).toArray(),
                        parts.stream().map(part -> part.period().from()).toArray(LocalDate[]::new)));
    }

    public List<Cancellation> cancellations(long serviceId) {
        return jdbc.list(Cancellation.class, """
                select c.* from billing_period p join billing_cancellation c using (bill_id)
                where p.service_id = ? order by bill_id""", serviceId);
    }

    public Optional<Long> billEndingOn(long serviceId, LocalDate day) {
        return jdbc.find(
                Long.class,
                "select bill_id from billing_standing_period where service_id = ? and to_date = ?",
                serviceId,
                day);
    }
}
