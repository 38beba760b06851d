package org.ratebook.office.schedules;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.rating.Rater;
import org.ratebook.engine.schedules.Eligibility;
import org.ratebook.engine.terms.ScheduleTerms;
import org.ratebook.engine.usage.Usage;
import org.ratebook.office.billing.Basis;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.billing.BilledUsage;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.library.Edition;
import org.ratebook.office.library.Editions;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Each service's last months, as a book's limits see them. Those of the former system have a use and no demand. */
@Component
class BilledMonths {
    private final JdbcClient jdbc;
    private final Bills bills;
    private final BilledUsage usage;
    private final Editions editions;

    BilledMonths(JdbcClient jdbc, Bills bills, BilledUsage usage, Editions editions) {
        this.jdbc = jdbc;
        this.bills = bills;
        this.usage = usage;
        this.editions = editions;
    }

    /** A period, with its figures in the book's quantities once they have been measured. */
    record Month(
            long serviceId,
            @Nullable Long billId,
            boolean measured,
            @Nullable Exact demand,
            Exact use) {}

    /** Oldest first, as many as the book's limits look at, for services of one book. One with none is left out. */
    Map<Long, List<Eligibility.BilledMonth>> of(long[] serviceIds, ScheduleTerms terms, LocalDate through) {
        int count = terms.monthsLookedAt();
        List<Month> months = count == 0 ? List.of() : load(serviceIds, count, through);
        List<Month> fresh = months.stream()
                .filter(month -> month.billId() != null && !month.measured())
                .toList();
        if (!fresh.isEmpty() && (terms.demand() != null || terms.use() != null)) {
            measure(fresh, terms);
            months = load(serviceIds, count, through);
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
                    select to_date, quantity from usage_history where service_id = s.id and to_date <= :through order by to_date desc limit :count) h
                left join lateral (
                    select max(bill_id) as bill_id from bill_part where service_id = s.id and to_date = h.to_date) p on true
                left join bill_measure m on m.bill_id = p.bill_id and m.service_id = s.id
                order by s.id, h.to_date""")
                .param("ids", serviceIds)
                .param("through", through)
                .param("count", count)
                .query(Month.class)
                .list();
    }

    private void measure(List<Month> months, ScheduleTerms terms) {
        Map<Long, List<BillPart>> parts = bills.parts(months.stream()
                .map(Month::billId)
                .filter(Objects::nonNull)
                .mapToLong(Long::longValue)
                .toArray());
        long[] billIds = new long[months.size()];
        @Nullable BigDecimal[] demands = new BigDecimal[months.size()];
        @Nullable BigDecimal[] uses = new BigDecimal[months.size()];
        for (int i = 0; i < months.size(); i++) {
            Month month = months.get(i);
            billIds[i] = Objects.requireNonNull(month.billId());
            BillPart part = parts.getOrDefault(billIds[i], List.of()).stream()
                    .filter(each -> each.serviceId() == month.serviceId())
                    .findFirst()
                    .orElseThrow();
            Usage billed = part.measured().intervals()
                    ? usage.of(bills.get(billIds[i]), part)
                    : Usage.of(part.measured().registers());
            demands[i] = figure(part, billed, terms.demand());
            uses[i] = figure(part, billed, terms.use());
        }
        jdbc.sql(
                        "insert into bill_measure select * from unnest(?::bigint[], ?::bigint[], ?::numeric[], ?::numeric[]) on conflict do nothing")
                .param(billIds)
                .param(months.stream().mapToLong(Month::serviceId).toArray())
                .param(demands)
                .param(uses)
                .update();
    }

    private @Nullable BigDecimal figure(BillPart part, Usage billed, @Nullable String quantity) {
        if (quantity == null) {
            return null;
        }
        Basis basis = part.basis();
        Edition edition = editions.recall(basis.edition());
        try {
            return Rater.measure(
                            edition.book(),
                            basis.schedule(),
                            quantity,
                            basis.period(),
                            basis.inputs(),
                            edition.values(),
                            billed)
                    .toBigDecimal();
        } catch (Refusal untold) {
            // A plain meter has no demand to tell, and its month then counts towards no limit on demand.
            return null;
        }
    }
}
