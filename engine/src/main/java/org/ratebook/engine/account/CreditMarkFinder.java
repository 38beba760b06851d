package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.collections.GivenNotice;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.terms.ChargeKind;
import org.ratebook.engine.terms.CreditThreshold.Mark;
import org.ratebook.engine.terms.NoticeRule;

/** Derives credit record entries from a position. Each counts only with the utility that it concerns. */
final class CreditMarkFinder {

    private static final Map<String, Mark> NOTICES =
            Map.of("late", Mark.LATE_NOTICE, NoticeRule.SHUT_OFF, Mark.SHUT_OFF_NOTICE, "final", Mark.FINAL_NOTICE);

    private final AccountPosition position;
    private final AccountHistory history;
    private final AccountReplay replay;
    private final List<CreditRecord.Entry> marks = new ArrayList<>();

    CreditMarkFinder(AccountPosition position) {
        this.position = position;
        this.history = position.history();
        this.replay = position.replay();
    }

    List<CreditRecord.Entry> all() {
        replay.bills.forEach(this::bill);
        notices();
        history.all(Event.ShutOff.class).stream()
                .filter(off -> off.forDebt() && !off.wrongful() && !off.date().isAfter(position.day()))
                .map(off -> new CreditRecord.Entry(Mark.SHUT_OFF, off.date(), null, utility(off.service())))
                .distinct()
                .forEach(marks::add);
        return marks;
    }

    private void bill(Charge bill) {
        LocalDate due = bill.due();
        String utility = utility(history.shares(bill).firstKey());
        if (due != null
                && due.isBefore(position.day())
                && position.overdueOn(due.plusDays(1)).stream()
                        .anyMatch(item -> item.charge().kind() == ChargeKind.BILL
                                && item.bill().equals(bill))) {
            marks.add(new CreditRecord.Entry(Mark.LATE_BILL, due, paidOn(Set.of(bill.key())), utility));
        }
        if (history.all(Event.BillParts.class).stream()
                .anyMatch(parts -> parts.closing() && parts.bill().equals(bill.key()))) {
            marks.add(new CreditRecord.Entry(Mark.CLOSING_BILL, bill.date(), paidOn(Set.of(bill.key())), utility));
        }
    }

    /** A call and the letter that follows it are one final notice: only a notice about a new bill counts again. */
    private void notices() {
        Set<String> counted = new HashSet<>();
        replay.founded.stream()
                .filter(notice -> NOTICES.containsKey(notice.given().kind()))
                .sorted(Comparator.comparing(
                                (Event.NoticeGiven notice) -> notice.given().on())
                        .thenComparing(Event.NoticeGiven::id)
                        .thenComparing(notice -> notice.given().kind()))
                .forEach(notice -> {
                    GivenNotice given = notice.given();
                    if (counted.addAll(given.subjects().stream()
                            .filter(subject -> history.isInForce(subject, position.knownOn()))
                            .map(subject -> given.kind() + " " + subject)
                            .toList())) {
                        marks.add(new CreditRecord.Entry(
                                Objects.requireNonNull(NOTICES.get(given.kind())),
                                given.on(),
                                paidOn(given.subjects()),
                                notice.services().stream()
                                        .findFirst()
                                        .map(this::utility)
                                        .orElse(null)));
                    }
                });
    }

    /** The day the bills were paid off, or null. A write-off counts as paid only once it is fully recovered. */
    private @Nullable LocalDate paidOn(Set<String> bills) {
        if (position.items().stream()
                .anyMatch(item ->
                        item.payBy() != null && bills.contains(item.bill().key()))) {
            return null;
        }
        boolean writtenOff = position.applications().stream()
                .anyMatch(paid -> paid.credit().kind() == Credit.Kind.WRITE_OFF
                        && bills.contains(paid.charge().key()));
        return writtenOff
                ? recoveredOn()
                : bills.stream()
                        .flatMap(bill -> Stream.ofNullable(replay.open.settledOn.get(bill)))
                        .max(Comparator.naturalOrder())
                        .orElse(null);
    }

    private @Nullable LocalDate recoveredOn() {
        Money lost = Money.ZERO;
        LocalDate last = null;
        for (PaymentApplication paid : position.applications()) {
            if (paid.credit().kind() == Credit.Kind.WRITE_OFF) {
                lost = lost.plus(paid.amount());
            } else if (paid.charge().kind() == ChargeKind.RECOVERY) {
                lost = lost.minus(paid.amount());
                last = paid.date();
            }
        }
        return lost.signum() > 0 ? null : last;
    }

    private @Nullable String utility(long service) {
        return service == 0 ? null : history.service(service).book().utility();
    }
}
