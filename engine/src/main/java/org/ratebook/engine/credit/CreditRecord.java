package org.ratebook.engine.credit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.terms.Tally;

/** A customer's credit history with the utility: marks such as late bills, notices and shut-offs. */
public record CreditRecord(List<Entry> entries) {

    public static final CreditRecord CLEAN = new CreditRecord(List.of());

    static final Set<Tally.Mark> OF_BILLS =
            Set.of(Tally.Mark.LATE_BILL, Tally.Mark.LATE_NOTICE, Tally.Mark.SHUT_OFF_NOTICE, Tally.Mark.FINAL_NOTICE);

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
            Tally.Mark mark,
            LocalDate on,
            @Nullable LocalDate paidOn,
            @Nullable String utility) {

        public Entry(Tally.Mark mark, LocalDate on, @Nullable LocalDate paidOn) {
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

    /** Describes each tally whose limit is exceeded on the inquiry's date, looking back from {@code end}. */
    List<String> exceeding(List<Tally> tallies, Inquiry inquiry, LocalDate end) {
        List<String> lines = new ArrayList<>();
        for (Tally tally : tallies) {
            List<String> days = after(tally.within() == null ? null : end.minus(tally.within())).entries.stream()
                    .filter(entry -> counts(entry, tally, inquiry))
                    .map(entry -> entry.on().toString())
                    .sorted()
                    .toList();
            if (days.size() > tally.moreThan()) {
                lines.add("On record: " + Names.kebab(tally.of().name()).replace('-', ' ')
                        + (tally.unpaidFor() == null ? "" : " unpaid for more than " + tally.unpaidFor())
                        + (tally.stillUnpaid() ? " still unpaid" : "")
                        + ", " + String.join(", ", days));
            }
        }
        return lines;
    }

    /** The days after the inquiry's on which a mark may start or stop counting towards a tally. */
    Stream<LocalDate> turningDays(Tally tally, Inquiry inquiry) {
        LocalDate day = inquiry.on();
        List<LocalDate> days = new ArrayList<>();
        for (Entry entry : after(tally.within() == null ? null : day.minus(tally.within())).entries) {
            if (entry.mark() != tally.of()) {
                continue;
            }
            if (tally.unpaidFor() != null) {
                days.add(tally.unpaidFor()
                        .after(entry.on(), inquiry.officeDays())
                        .plusDays(1));
            }
            if (tally.within() != null) {
                // A mark from the end of a long month still counts on the last day of a short one.
                LocalDate tooOld = entry.on().plus(tally.within());
                days.add(tooOld.isAfter(day) ? tooOld : day.plusDays(1));
            }
        }
        return days.stream().filter(day::isBefore);
    }

    private static boolean counts(Entry entry, Tally tally, Inquiry inquiry) {
        if (entry.mark() != tally.of()
                || entry.on().isAfter(inquiry.on())
                || (entry.utility() != null
                        && !entry.utility().equals(inquiry.book().utility()))) {
            return false;
        }
        if (tally.unpaidFor() != null) {
            LocalDate lastDay = tally.unpaidFor().after(entry.on(), inquiry.officeDays());
            if (!inquiry.on().isAfter(lastDay) || isPaidBy(entry, lastDay)) {
                return false;
            }
        }
        return !(tally.stillUnpaid() && isPaidBy(entry, inquiry.on()));
    }

    private static boolean isPaidBy(Entry entry, LocalDate day) {
        return entry.paidOn() != null && !entry.paidOn().isAfter(day);
    }
}
