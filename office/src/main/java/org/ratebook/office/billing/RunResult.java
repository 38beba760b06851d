package org.ratebook.office.billing;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.Words;

/**
 * What one pass of a run issued, or in a preview would issue. A repeat finds nothing more to bill.
 *
 * @param setAside how many services were due but could not be billed
 * @param largest the highest bills, highest first, since a wrong read usually shows among them
 */
public record RunResult(
        long runId, long bills, Money total, long setAside, List<ScheduleTotal> schedules, List<LargeBill> largest) {
    private static final int LARGEST_KEPT = 5;

    /** The periods of one schedule that were measured in one unit, which is empty when they were not metered. */
    public record ScheduleTotal(
            String book, String schedule, String unit, long periods, long estimated, BigDecimal quantity, Money total) {
        private static ScheduleTotal of(BillPart part) {
            return new ScheduleTotal(
                    part.book(),
                    part.basis().schedule(),
                    part.unit(),
                    1,
                    part.estimated() ? 1 : 0,
                    part.quantity(),
                    part.total());
        }

        private ScheduleTotal plus(ScheduleTotal other) {
            return new ScheduleTotal(
                    book,
                    schedule,
                    unit,
                    periods + other.periods,
                    estimated + other.estimated,
                    quantity.add(other.quantity),
                    total.plus(other.total));
        }
    }

    /** A bill worth a second look. */
    public record LargeBill(String account, String name, Money total) {}

    /** A sentence that begins with the given words, such as "Issued". */
    public String describe(String verb) {
        String held = " " + Words.count(setAside, "service") + (setAside == 1 ? " is" : " are") + " set aside.";
        return verb + " " + Words.count(bills, "bill") + " for " + total.display() + "." + (setAside == 0 ? "" : held);
    }

    static RunResult of(long runId, List<BillDraft> drafts, long setAside) {
        return of(
                runId,
                drafts.size(),
                setAside,
                drafts.stream().flatMap(draft -> draft.parts().stream()).map(ScheduleTotal::of),
                drafts.stream()
                        .map(draft -> new LargeBill(
                                draft.account().number(), draft.account().name(), draft.total())));
    }

    RunResult withoutSetAside() {
        return new RunResult(runId, bills, total, 0, schedules, largest);
    }

    RunResult plus(RunResult other) {
        return of(
                runId,
                bills + other.bills,
                setAside + other.setAside,
                Stream.concat(schedules.stream(), other.schedules.stream()),
                Stream.concat(largest.stream(), other.largest.stream()));
    }

    private static RunResult of(
            long runId, long bills, long setAside, Stream<ScheduleTotal> totals, Stream<LargeBill> all) {
        Map<ScheduleTotal, ScheduleTotal> merged = new TreeMap<>(Comparator.comparing(ScheduleTotal::book)
                .thenComparing(ScheduleTotal::schedule)
                .thenComparing(ScheduleTotal::unit));
        totals.forEach(total -> merged.merge(total, total, ScheduleTotal::plus));
        return new RunResult(
                runId,
                bills,
                merged.values().stream().map(ScheduleTotal::total).reduce(Money.ZERO, Money::plus),
                setAside,
                List.copyOf(merged.values()),
                all.sorted(Comparator.comparing(LargeBill::total).reversed())
                        .limit(LARGEST_KEPT)
                        .toList());
    }
}
