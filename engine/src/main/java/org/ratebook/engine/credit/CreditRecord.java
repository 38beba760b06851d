package org.ratebook.engine.credit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.CreditThreshold;

/** A customer's credit history with the utility: marks such as late bills, notices and shut-offs. */
public record CreditRecord(List<Entry> entries) {

    public static final CreditRecord CLEAN = new CreditRecord(List.of());

    static final Set<CreditThreshold.Mark> OF_BILLS = Set.of(
            CreditThreshold.Mark.LATE_BILL,
            CreditThreshold.Mark.LATE_NOTICE,
            CreditThreshold.Mark.SHUT_OFF_NOTICE,
            CreditThreshold.Mark.FINAL_NOTICE);

    public CreditRecord {
        entries = List.copyOf(entries);
    }

    /**
     * One mark.
     *
     * @param paidOn for a mark about bills, the day that they were paid off; null while they are not
     * @param utility the one with which it counts; null for all
     */
    public record Entry(
            CreditThreshold.Mark mark,
            LocalDate on,
            @Nullable LocalDate paidOn,
            @Nullable String utility) {

        public Entry(CreditThreshold.Mark mark, LocalDate on, @Nullable LocalDate paidOn) {
            this(mark, on, paidOn, null);
        }
    }

    /** Whether a bill that was late, or had a notice, was still unpaid as a day began. */
    public boolean isBehindOn(LocalDate day) {
        return entries.stream()
                .anyMatch(entry -> OF_BILLS.contains(entry.mark()) && !isPaidBy(entry, day.minusDays(1)));
    }

    /** Only what happened after a day; all of it, for null. */
    CreditRecord after(@Nullable LocalDate day) {
        return new CreditRecord(entries.stream()
                .filter(entry -> day == null || entry.on().isAfter(day))
                .toList());
    }

    /** Describes each threshold whose limit is exceeded on the context's date, looking back from {@code end}. */
    List<String> exceeding(List<CreditThreshold> thresholds, RuleContext context, LocalDate end) {
        List<String> lines = new ArrayList<>();
        for (CreditThreshold threshold : thresholds) {
            List<String> days =
                    after(threshold.within() == null ? null : end.minus(threshold.within())).entries.stream()
                            .filter(entry -> counts(entry, threshold, context))
                            .map(entry -> entry.on().toString())
                            .sorted()
                            .toList();
            if (days.size() > threshold.moreThan()) {
                lines.add("On record: " + Names.kebab(threshold.of().name()).replace('-', ' ')
                        + (threshold.unpaidFor() == null ? "" : " unpaid for more than " + threshold.unpaidFor())
                        + (threshold.stillUnpaid() ? " still unpaid" : "")
                        + ", " + String.join(", ", days));
            }
        }
        return lines;
    }

    /** The days after the context's on which a mark may start or stop counting towards a threshold. */
    Stream<LocalDate> changeDays(CreditThreshold threshold, RuleContext context) {
        LocalDate day = context.on();
        List<LocalDate> days = new ArrayList<>();
        for (Entry entry : after(threshold.within() == null ? null : day.minus(threshold.within())).entries) {
            if (entry.mark() != threshold.of()) {
                continue;
            }
            if (threshold.unpaidFor() != null) {
                days.add(threshold
                        .unpaidFor()
                        .after(entry.on(), context.officeDays())
                        .plusDays(1));
            }
            if (threshold.within() != null) {
                // A mark from the end of a long month still counts on the last day of a short one.
                LocalDate tooOld = entry.on().plus(threshold.within());
                days.add(tooOld.isAfter(day) ? tooOld : day.plusDays(1));
            }
        }
        return days.stream().filter(day::isBefore);
    }

    private static boolean counts(Entry entry, CreditThreshold threshold, RuleContext context) {
        if (entry.mark() != threshold.of()
                || entry.on().isAfter(context.on())
                || (entry.utility() != null
                        && !entry.utility().equals(context.book().utility()))) {
            return false;
        }
        if (threshold.unpaidFor() != null) {
            LocalDate lastDay = threshold.unpaidFor().after(entry.on(), context.officeDays());
            if (!context.on().isAfter(lastDay) || isPaidBy(entry, lastDay)) {
                return false;
            }
        }
        return !(threshold.stillUnpaid() && isPaidBy(entry, context.on()));
    }

    private static boolean isPaidBy(Entry entry, LocalDate day) {
        return entry.paidOn() != null && !entry.paidOn().isAfter(day);
    }
}
