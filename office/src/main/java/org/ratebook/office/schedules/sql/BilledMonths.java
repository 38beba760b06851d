package org.ratebook.office.schedules.sql;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.rating.Rater;
import org.ratebook.engine.schedules.Eligibility;
import org.ratebook.engine.terms.ScheduleTerms;
import org.ratebook.engine.usage.Usage;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.billing.BilledUsage;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.billing.PricingBasis;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.Editions;
import org.springframework.stereotype.Component;

/**
 * The usage and demand of each service's latest months, for a book's limits. Months from the former system have no
 * demand.
 */
@Component
public record BilledMonths(SqlClient jdbc, Bills bills, BilledUsage usage, Editions editions) {

    /** A period, with its figures in the book's quantities once they have been measured. */
    record Month(
            long serviceId,
            @Nullable Long billId,
            boolean measured,
            @Nullable Exact demand,
            Exact use) {}

    /**
     * As many months as the book's limits need, oldest first, for services of one book. A service with none is left
     * out.
     */
    public Map<Long, List<Eligibility.BilledMonth>> of(long[] serviceIds, ScheduleTerms terms, LocalDate through) {
        int count = terms.monthsLookedAt();
        List<Month> months = count == 0 ? List.of() : load(serviceIds, count, through);
        if (terms.demand() != null || terms.use() != null) {
            months = measured(months, terms);
        }
        return months.stream()
                .collect(Collectors.groupingBy(
                        Month::serviceId,
                        Collectors.mapping(
                                month -> new Eligibility.BilledMonth(month.demand(), month.use()),
                                Collectors.toList())));
    }

    private List<Month> load(long[] serviceIds, int count, LocalDate through) {
        return jdbc.sql("""
                select s.id as service_id, p.bill_id, m.bill_id is not null as measured, m.demand, coalesce(m.use, h.quantity) as use
                from unnest(:ids) s (id)
                cross join lateral (
                    select to_date, quantity from metering_billed_usage where service_id = s.id and to_date <= :through order by to_date desc limit :count) h
                left join lateral (
                    select max(bill_id) as bill_id from billing_period where service_id = s.id and to_date = h.to_date) p on true
                left join bill_measure m on m.bill_id = p.bill_id and m.service_id = s.id
                order by s.id, h.to_date""")
                .param("ids", serviceIds)
                .param("through", through)
                .param("count", count)
                .query(Month.class)
                .list();
    }

    /** Works out and stores the figures of the billed months that have none yet. */
    private List<Month> measured(List<Month> months, ScheduleTerms terms) {
        long[] billIds = months.stream()
                .filter(month -> !month.measured())
                .map(Month::billId)
                .filter(Objects::nonNull)
                .mapToLong(Long::longValue)
                .toArray();
        if (billIds.length == 0) {
            return months;
        }
        Map<Long, List<BillPart>> parts = bills.partsWithoutLines(billIds);
        Map<Sought, Function<Usage, Exact>> prepared = new HashMap<>();
        List<Month> all = new ArrayList<>();
        List<Month> fresh = new ArrayList<>();
        for (Month month : months) {
            if (month.measured() || month.billId() == null) {
                all.add(month);
                continue;
            }
            BillPart part = parts.getOrDefault(month.billId(), List.of()).stream()
                    .filter(each -> each.serviceId() == month.serviceId())
                    .findFirst()
                    .orElseThrow();
            Usage billed = part.measured().intervals()
                    ? usage.ofStanding(List.of(part)).get(0)
                    : Usage.of(part.measured().registers());
            Month measured = new Month(
                    month.serviceId(),
                    month.billId(),
                    true,
                    figure(part.basis(), terms.demand(), billed, prepared),
                    Objects.requireNonNullElse(figure(part.basis(), terms.use(), billed, prepared), month.use()));
            all.add(measured);
            fresh.add(measured);
        }
        jdbc.update(
                """
                insert into bill_measure select *
                from unnest(?::bigint[], ?::bigint[], ?::numeric[], ?::numeric[]) on conflict do nothing""",
                billIds,
                fresh.stream().mapToLong(Month::serviceId).toArray(),
                decimals(fresh, Month::demand),
                decimals(fresh, month -> terms.use() == null ? null : month.use()));
        return all;
    }

    private record Sought(PricingBasis basis, String quantity) {}

    /** Rounded as it will be stored, so that a month is judged the same today and later. */
    private @Nullable Exact figure(
            PricingBasis basis, @Nullable String quantity, Usage billed, Map<Sought, Function<Usage, Exact>> prepared) {
        if (quantity == null) {
            return null;
        }
        try {
            return Exact.of(prepared.computeIfAbsent(new Sought(basis, quantity), this::prepare)
                    .apply(billed)
                    .toBigDecimal());
        } catch (Refusal unmeasurable) {
            // A meter without demand readings gives no figure, so its month counts towards no demand limit.
            return null;
        }
    }

    private Function<Usage, Exact> prepare(Sought sought) {
        PricingBasis basis = sought.basis();
        Edition edition = editions.get(basis.edition());
        return Rater.measuring(
                edition.book(), basis.schedule(), sought.quantity(), basis.period(), basis.inputs(), edition.values());
    }

    private static @Nullable BigDecimal[] decimals(List<Month> months, Function<Month, @Nullable Exact> figure) {
        return months.stream()
                .map(figure)
                .map(exact -> exact == null ? null : exact.toBigDecimal())
                .toArray(BigDecimal[]::new);
    }
}
