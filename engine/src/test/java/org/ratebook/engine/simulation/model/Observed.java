package org.ratebook.engine.simulation.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** What can be seen of an account from outside, in cents, dates and names. */
public final class Observed {
    private Observed() {}

    /** What a ledger entry is for. */
    public enum Kind {
        BILL,
        FEE,
        LATE_CHARGE,
        /** A back-bill, a moved debt, or a debt put back on the books. */
        OTHER_CHARGE,
        PAYMENT,
        ALLOWANCE,
        WRITE_OFF;

        boolean isCharge() {
            return compareTo(PAYMENT) < 0;
        }
    }

    /** Whether an entry counts. */
    public enum State {
        STANDS,
        UNDONE,
        /** A late charge that was worked out again. */
        REPLACED
    }

    /** @param due null for a credit, and for a charge that waits for a bill */
    public record Entry(String name, Kind kind, LocalDate date, LocalDate due, long cents, long service, State state) {
        public boolean stands() {
            return state == State.STANDS;
        }

        /** A late charge's name, which is the same however often it has been worked out again. */
        String stem() {
            int again = name.indexOf(":again-");
            return again < 0 ? name : name.substring(0, again);
        }

        long signed() {
            return kind.isCharge() ? cents : -cents;
        }
    }

    /**
     * What is unpaid of one service's share of a charge.
     *
     * @param bill the bill that asks for it, or the charge itself
     * @param payBy the due date, unless a plan or an extension has moved it
     */
    public record Unpaid(
            String charge,
            String bill,
            LocalDate billed,
            long service,
            long cents,
            LocalDate due,
            LocalDate payBy,
            boolean onPlan) {
        boolean isPastDue(LocalDate day) {
            return payBy != null && payBy.isBefore(day);
        }
    }

    public record Applied(String credit, String charge, long cents) {}

    /** @param threatens whether it names a day for a shut-off */
    public record Letter(
            String kind,
            String way,
            LocalDate day,
            LocalDate sent,
            Set<Long> services,
            Set<String> about,
            long cents,
            LocalDate payBy,
            boolean threatens,
            boolean withdrawn) {

        boolean demandsFor(long service) {
            return threatens && cents > 0 && !withdrawn && services.contains(service);
        }
    }

    /** The payment that prevents a shut-off. */
    public record Ultimatum(Set<Long> services, long cents, LocalDate payBy, boolean byNotice) {}

    public record Mark(String kind, LocalDate day) {}

    /** @param firstLawfulDay null if waiting alone never makes it lawful */
    public record Answer(boolean allowed, LocalDate firstLawfulDay) {}

    /** @param faults what the product's own audit finds */
    public record Outcome(
            List<Entry> ledger,
            List<Unpaid> unpaid,
            List<Applied> applied,
            List<Letter> letters,
            List<Mark> marks,
            List<Ultimatum> ultimatums,
            Set<String> depositsAsked,
            List<String> faults) {

        /** The entries of a kind that stand, summed by day. */
        public SortedMap<LocalDate, Long> byDay(Kind kind) {
            SortedMap<LocalDate, Long> sums = new TreeMap<>();
            ledger.stream()
                    .filter(entry -> entry.kind() == kind && entry.stands())
                    .forEach(entry -> sums.merge(entry.date(), entry.cents(), Long::sum));
            return sums;
        }

        public List<LocalDate> lateBills() {
            return marks.stream()
                    .filter(mark -> mark.kind().equals("late-bill"))
                    .map(Mark::day)
                    .sorted()
                    .toList();
        }

        /** The notices that stand, without the names that a ledger gives to their subjects. */
        public List<String> said() {
            return letters.stream()
                    .filter(letter -> !letter.withdrawn())
                    .map(letter -> "%s %s by %s, sent %s, for %s: %s by %s"
                            .formatted(
                                    letter.day(),
                                    letter.kind(),
                                    letter.way(),
                                    letter.sent(),
                                    new TreeSet<>(letter.services()),
                                    Step.dollars(letter.cents()),
                                    letter.payBy()))
                    .sorted()
                    .toList();
        }

        /** What is unpaid, by service and by the last day to pay it. */
        public SortedMap<String, Long> owed() {
            SortedMap<String, Long> sums = new TreeMap<>();
            unpaid.forEach(
                    item -> sums.merge("service " + item.service() + " by " + item.payBy(), item.cents(), Long::sum));
            return sums;
        }

        public List<String> record() {
            return marks.stream()
                    .map(mark -> mark.day() + " " + mark.kind())
                    .sorted()
                    .toList();
        }
    }
}
