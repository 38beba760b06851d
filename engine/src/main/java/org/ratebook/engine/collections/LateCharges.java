package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.SimpleInterest;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.LatePayment;

/**
 * Late charges and interest. Each answer depends only on what was unpaid on the days concerned, so a past day can be
 * asked again after a back-dated payment, and the difference reversed.
 */
public final class LateCharges {

    private static final int PERCENT = 100;
    private static final int MONTHS_A_YEAR = 12;

    private LateCharges() {}

    /** What is unpaid of one charge. A charge between bills falls due with the bill that carries it. */
    public record Owed(String id, Kind kind, LocalDate due, Money unpaid) {}

    public enum Kind {
        BILL,
        /** A fee, deposit or other charge beside the bill for service. */
        OTHER,
        /** A late charge or interest. */
        LATE_CHARGE
    }

    /**
     * The penalties and monthly interest that post on the context's date, with ids {@code late:BILL} and
     * {@code interest:BILL:MONTH}.
     *
     * @param lastNight all that was unpaid at the end of the day before, less anything excused from late charges
     */
    public static List<Assessment> on(RuleContext context, List<Owed> lastNight) {
        Scope scope = context.scope();
        LatePayment terms = termsFor(context, scope).orElse(null);
        if (terms == null) {
            return List.of();
        }
        List<Owed> pastDue = pastDue(lastNight, context.on());
        List<Assessment> charges = new ArrayList<>(penalties(terms, pastDue, scope));
        LatePayment.Interest interest = terms.interest();
        if (interest != null && interest.charged() == LatePayment.Accrual.MONTHLY) {
            for (Owed bill : bills(pastDue)) {
                LocalDate late = bill.due().plusDays(1);
                long month = ChronoUnit.MONTHS.between(YearMonth.from(late), YearMonth.from(context.on()));
                if (month > 0 && late.plusMonths(month).equals(context.on())) {
                    charges.add(monthOfInterest(terms, interest, bill, month, scope));
                }
            }
        }
        return charges.stream().filter(charge -> charge.amount().signum() > 0).toList();
    }

    /**
     * The interest that goes with a bill presented on the context's date, with the id {@code interest:DATE}; empty
     * where the book counts none by the day. A charge paid the day after it was due bears one day.
     *
     * @param previousBill the day through which interest has been charged
     * @param unpaidAtEndOf asked for each day from {@code previousBill} to the day before this bill
     */
    public static Optional<Assessment> withBill(
            RuleContext presented, LocalDate previousBill, Function<LocalDate, List<Owed>> unpaidAtEndOf) {
        Scope scope = presented.scope();
        LatePayment terms = termsFor(presented, scope).orElse(null);
        LatePayment.Interest interest = terms == null ? null : terms.interest();
        if (terms == null || interest == null || interest.charged() != LatePayment.Accrual.WITH_EACH_BILL) {
            return Optional.empty();
        }
        List<InterestPeriod> periods = new ArrayList<>();
        for (LocalDate day = previousBill.plusDays(1); !day.isAfter(presented.on()); day = day.plusDays(1)) {
            Money bearing = total(pastDue(unpaidAtEndOf.apply(day.minusDays(1)), day).stream()
                    .filter(owed -> owed.kind() != Kind.LATE_CHARGE)
                    .toList());
            Exact percent = bearing.isZero() ? Exact.ZERO : scope.on(day).number(interest.yearlyPercent());
            InterestPeriod.extend(periods, new InterestPeriod(day, 1, bearing, percent));
        }
        periods.removeIf(period -> period.amount().isZero());
        Money amount = periods.stream()
                .map(InterestPeriod::interest)
                .reduce(Exact.ZERO, Exact::plus)
                .toMoney();
        return Optional.of(new Assessment(
                        "interest:" + presented.on(),
                        interest.label(),
                        amount,
                        interest.clause(),
                        terms.mayCharge() != null,
                        periods.stream().map(InterestPeriod::step).toList()))
                .filter(charge -> amount.signum() > 0);
    }

    /** The first day from {@code from} on which a bill that stays unpaid can bear a penalty or a month's interest. */
    public static Optional<LocalDate> nextDay(Book book, LocalDate due, LocalDate from) {
        LocalDate late = due.plusDays(1);
        if (!late.isBefore(from)) {
            return Optional.of(late);
        }
        long months = ChronoUnit.MONTHS.between(YearMonth.from(late), YearMonth.from(from));
        return Optional.of(late.plusMonths(late.plusMonths(months).isBefore(from) ? months + 1 : months))
                .filter(day -> charges(book, LatePayment.Accrual.MONTHLY));
    }

    /** Whether a late charge's id is that of a penalty or a month's interest on a bill. */
    public static boolean isOn(String id, String bill) {
        return Stream.of("late:", "interest:").anyMatch(kind -> (id + ":").startsWith(kind + bill + ":"));
    }

    /** A grouping key, equal for two services exactly when the same late charges apply to both. */
    public static List<Object> termsOf(RuleContext context) {
        Map<String, String> inputs = new HashMap<>(context.inputs());
        if (!inputs.isEmpty()) {
            List<String> names = context.terms().latePayment().stream()
                    .flatMap(terms -> Stream.of(
                            terms.when(),
                            terms.penalty() == null ? null : terms.penalty().amount(),
                            terms.interest() == null ? null : terms.interest().yearlyPercent()))
                    .flatMap(formula -> formula == null ? Stream.<String>empty() : formula.names().stream())
                    .toList();
            inputs.keySet().retainAll(context.book().vocabulary().dependenciesOf(names));
        }
        return List.of(context.book().id(), inputs);
    }

    /** Whether a bill run must ask {@link #withBill} under this book at all. */
    public static boolean postWithBills(Book book) {
        return charges(book, LatePayment.Accrual.WITH_EACH_BILL);
    }

    private static boolean charges(Book book, LatePayment.Accrual accrual) {
        return book.terms().latePayment().stream()
                .map(LatePayment::interest)
                .anyMatch(interest -> interest != null && interest.charged() == accrual);
    }

    private static Optional<LatePayment> termsFor(RuleContext context, Scope scope) {
        return context.terms().latePayment().stream()
                .filter(terms -> CaseEvaluator.holds(terms.when(), scope))
                .findFirst()
                .filter(terms -> !Boolean.FALSE.equals(terms.mayCharge()));
    }

    private static List<Assessment> penalties(LatePayment terms, List<Owed> pastDue, Scope scope) {
        LatePayment.Penalty penalty = terms.penalty();
        if (penalty == null) {
            return List.of();
        }
        boolean wholeBalance = penalty.takenOf() == LatePayment.Base.PAST_DUE_BALANCE;
        // Bills that fall due together, as the parts of one statement do, must not each be charged for the balance.
        return bills(pastDue).stream()
                .filter(bill -> bill.due().plusDays(1).equals(scope.date()))
                .limit(wholeBalance ? 1 : Long.MAX_VALUE)
                .map(bill -> Assessment.of(
                        "late:" + bill.id(),
                        penalty.label(),
                        penalty.amount(),
                        penalty.clause(),
                        terms.mayCharge() != null,
                        scope.with("unpaid", wholeBalance ? total(pastDue) : bill.unpaid())))
                .toList();
    }

    private static Assessment monthOfInterest(
            LatePayment terms, LatePayment.Interest interest, Owed bill, long month, Scope scope) {
        Exact percent = scope.number(interest.yearlyPercent());
        Money amount = bill.unpaid()
                .exact()
                .times(percent)
                .dividedBy(Exact.of(PERCENT * MONTHS_A_YEAR))
                .toMoney();
        String step = "%s due %s, for month %d past due at a twelfth of %s%% a year: %s"
                .formatted(bill.unpaid().display(), bill.due(), month, percent.display(), amount.display());
        return new Assessment(
                "interest:" + bill.id() + ":" + month,
                interest.label(),
                amount,
                interest.clause(),
                terms.mayCharge() != null,
                List.of(step));
    }

    private static List<Owed> pastDue(List<Owed> owed, LocalDate day) {
        return owed.stream()
                .filter(item -> item.due().isBefore(day) && item.unpaid().signum() > 0)
                .toList();
    }

    private static List<Owed> bills(List<Owed> owed) {
        return owed.stream().filter(item -> item.kind() == Kind.BILL).toList();
    }

    private static Money total(List<Owed> owed) {
        return owed.stream().map(Owed::unpaid).reduce(Money.ZERO, Money::plus);
    }

    /** Consecutive days with the same balance and interest rate. */
    private record InterestPeriod(LocalDate from, int days, Money amount, Exact percent) {

        static void extend(List<InterestPeriod> periods, InterestPeriod day) {
            InterestPeriod last = periods.isEmpty() ? null : periods.get(periods.size() - 1);
            if (last != null && last.amount.equals(day.amount) && last.percent.equals(day.percent)) {
                periods.set(
                        periods.size() - 1, new InterestPeriod(last.from, last.days + 1, last.amount, last.percent));
            } else {
                periods.add(day);
            }
        }

        Exact interest() {
            return SimpleInterest.on(amount, percent, days);
        }

        String step() {
            return "From " + from + ": " + SimpleInterest.working(amount, percent, days);
        }
    }
}
