package org.ratebook.office.corrections.rules;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillLine;
import org.ratebook.office.billing.BillPart;

/** A service's periods on cancelled bills, which a rebill is measured against. */
record CancelledPeriods(List<Cancelled> all) {
    /**
     * One period of one cancelled bill.
     *
     * @param reversal the ledger entry that cancelled it, whose id, like that of the bill's entry, orders the events
     * @param credited the period's share of what disputes had credited on the bill
     */
    record Cancelled(Bill bill, BillPart part, LocalDate on, long reversal, Money credited) {
        boolean covers(LocalDate day) {
            return !day.isBefore(part.period().from())
                    && day.isBefore(part.period().to());
        }
    }

    /**
     * What some days were first billed, prorated by days where the period boundaries have since changed.
     *
     * @param until the day after the last of them that was billed
     */
    record First(List<Cancelled> periods, LocalDate until, Map<Fund, Exact> charges, Exact use, Money credited) {}

    /** Where a line's money goes. */
    record Fund(String category, @Nullable String remitTo) {
        static Fund of(BillLine line) {
            return new Fund(line.category(), line.remitTo());
        }
    }

    LocalDate lastCancelledOn() {
        return all.stream().map(Cancelled::on).max(Comparator.naturalOrder()).orElseThrow();
    }

    /**
     * What a period was first billed. Cancelled rebills are ignored, so that repeating a rebill cannot raise the limit.
     */
    Optional<First> first(BillingPeriod period) {
        Map<Cancelled, Long> days = new LinkedHashMap<>();
        Exact credited = Exact.ZERO;
        LocalDate day = period.from();
        for (; day.isBefore(period.to()); day = day.plusDays(1)) {
            List<Cancelled> since = sinceLastOrdinary(day);
            if (since.isEmpty()) {
                break;
            }
            days.merge(since.get(0), 1L, Long::sum);
            for (Cancelled each : since) {
                credited = credited.plus(each.credited()
                        .exact()
                        .dividedBy(Exact.of(each.part().period().days())));
            }
        }
        Map<Fund, Exact> charges = new LinkedHashMap<>();
        Exact use = Exact.ZERO;
        for (Map.Entry<Cancelled, Long> each : days.entrySet()) {
            BillPart part = each.getKey().part();
            Exact share = Exact.of(each.getValue(), part.period().days());
            part.lines()
                    .forEach(line ->
                            charges.merge(Fund.of(line), line.amount().exact().times(share), Exact::plus));
            use = use.plus(Exact.of(part.quantity()).times(share));
        }
        return days.isEmpty()
                ? Optional.empty()
                : Optional.of(new First(List.copyOf(days.keySet()), day, charges, use, credited.toMoney()));
    }

    /** Whether one bill was cancelled by its due date, with no credit on it and no other period billed since. */
    boolean isPlainFix(First first) {
        Cancelled old = first.periods().get(0);
        return first.credited().isZero()
                && !old.on().isAfter(old.bill().due())
                && all.stream()
                        .noneMatch(other -> !other.equals(old)
                                && other.reversal() > old.bill().entryId());
    }

    /** The last ordinary bill for a day, and the rebills that followed it. */
    private List<Cancelled> sinceLastOrdinary(LocalDate day) {
        List<Cancelled> covering = all.stream().filter(each -> each.covers(day)).toList();
        for (int i = covering.size() - 1; i >= 0; i--) {
            if (covering.get(i).part().measured().rebill() == null) {
                return covering.subList(i, covering.size());
            }
        }
        return List.of();
    }
}
