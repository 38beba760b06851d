package org.ratebook.office.billing;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.Words;

/**
 * What one pass of a run issued, or in a preview would issue. A repeat finds nothing more to bill.
 *
 * @param setAside how many services were due but could not be billed
 * @param largest the highest bills, highest first, since a wrong read usually shows among them
 * @param warnings what did not stop a bill but should be known, the commonest first
 * @param backBilled what rebills leave to corrections, which the total does not include
 */
public record BillRunResult(
        long runId,
        long bills,
        Money total,
        long setAside,
        List<ScheduleTotal> schedules,
        List<LargeBill> largest,
        List<Warning> warnings,
        Money backBilled) {
    private static final int LARGEST_KEPT = 5;
    private static final int WARNINGS_KEPT = 20;

    /** A preview that an earlier version stored has no {@code warnings} or {@code backBilled}. */
    public BillRunResult {
        warnings = Objects.requireNonNullElse(warnings, List.of());
        backBilled = Objects.requireNonNullElse(backBilled, Money.ZERO);
    }

    /** One warning, and how many periods have it. */
    public record Warning(String book, String text, long periods) {
        @Override
        public String toString() {
            return book + ", " + Words.count(periods, "period") + ": " + text;
        }
    }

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

    /** One of a run's highest bills. */
    public record LargeBill(String account, String name, Money total) {}

    /** A sentence that begins with the given words, such as "Issued". */
    public String describe(String verb) {
        String held = " " + Words.count(setAside, "service") + (setAside == 1 ? " is" : " are") + " set aside.";
        return verb + " " + Words.count(bills, "bill") + " for " + total.display() + "."
                + (backBilled.isZero() ? "" : " Rebills add " + backBilled.display() + " more, as corrections.")
                + (setAside == 0 ? "" : held);
    }

    public static BillRunResult of(long runId, List<BillDraft> drafts, long setAside) {
        List<BillPart> parts =
                drafts.stream().flatMap(draft -> draft.parts().stream()).toList();
        return of(
                runId,
                drafts.size(),
                setAside,
                parts.stream().map(ScheduleTotal::of),
                drafts.stream()
                        .map(draft -> new LargeBill(
                                draft.account().number(), draft.account().name(), draft.total())),
                parts.stream()
                        .flatMap(part ->
                                part.measured().warnings().stream().map(text -> new Warning(part.book(), text, 1))),
                parts.stream()
                        .flatMap(part -> Stream.ofNullable(part.measured().rebill()))
                        .map(Rebill::backBilled)
                        .reduce(Money.ZERO, Money::plus));
    }

    public BillRunResult withoutSetAside() {
        return new BillRunResult(runId, bills, total, 0, schedules, largest, warnings, backBilled);
    }

    public BillRunResult plus(BillRunResult other) {
        return of(
                runId,
                bills + other.bills,
                setAside + other.setAside,
                Stream.concat(schedules.stream(), other.schedules.stream()),
                Stream.concat(largest.stream(), other.largest.stream()),
                Stream.concat(warnings.stream(), other.warnings.stream()),
                backBilled.plus(other.backBilled));
    }

    private static BillRunResult of(
            long runId,
            long bills,
            long setAside,
            Stream<ScheduleTotal> totals,
            Stream<LargeBill> all,
            Stream<Warning> warnings,
            Money backBilled) {
        Map<ScheduleTotal, ScheduleTotal> merged = new TreeMap<>(Comparator.comparing(ScheduleTotal::book)
                .thenComparing(ScheduleTotal::schedule)
                .thenComparing(ScheduleTotal::unit));
        totals.forEach(total -> merged.merge(total, total, ScheduleTotal::plus));
        return new BillRunResult(
                runId,
                bills,
                merged.values().stream().map(ScheduleTotal::total).reduce(Money.ZERO, Money::plus),
                setAside,
                List.copyOf(merged.values()),
                all.sorted(Comparator.comparing(LargeBill::total).reversed())
                        .limit(LARGEST_KEPT)
                        .toList(),
                commonest(warnings),
                backBilled);
    }

    private static List<Warning> commonest(Stream<Warning> warnings) {
        Map<Warning, Warning> merged =
                new TreeMap<>(Comparator.comparing(Warning::book).thenComparing(Warning::text));
        warnings.forEach(warning -> merged.merge(
                warning,
                warning,
                (one, other) -> new Warning(one.book(), one.text(), one.periods() + other.periods())));
        return merged.values().stream()
                .sorted(Comparator.comparing(Warning::periods).reversed())
                .limit(WARNINGS_KEPT)
                .toList();
    }
}
