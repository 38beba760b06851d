package org.ratebook.engine.plans;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.terms.PlanTerms;

/** Offers payment plans and says whether one is kept. */
public final class Plans {

    /** Keeps a mistyped length from making thousands of installments. */
    private static final int MOST_MONTHS = 600;

    private Plans() {}

    /** An amount due on a day, or paid on it. */
    public record Sum(LocalDate on, Money amount) {}

    /**
     * How a plan stands.
     *
     * @param brokenOn the day after the first due date that was missed; a later payment does not mend it
     * @param shortBy what was missing then
     * @param paidOff whether all its installments had been paid before any was missed
     */
    public record Standing(@Nullable LocalDate brokenOn, Money shortBy, boolean paidOff) {}

    /** May a plan of this length be signed on the inquiry's date? */
    public static Verdict mayOffer(Inquiry inquiry, int months, @Nullable LocalDate lastBrokenOn) {
        PlanTerms terms = inquiry.require(inquiry.terms().plans(), "plans");
        int fewest = Objects.requireNonNullElse(terms.fewestMonths(), 1);
        int most = Objects.requireNonNullElse(terms.mostMonths(), MOST_MONTHS);
        List<Objection> objections = new ArrayList<>();
        if (months < fewest || months > most) {
            objections.add(new Objection("A plan runs for " + fewest + " to " + most + " months", terms.clause()));
        }
        barredUntil(inquiry, lastBrokenOn)
                .ifPresent(day -> objections.add(new Objection(
                        "A plan was broken on " + lastBrokenOn + ", so none is offered before " + day,
                        terms.clause(),
                        day)));
        return new Verdict(objections);
    }

    /** The first day for a new plan, if a broken one still stands in the way on the inquiry's date. */
    public static Optional<LocalDate> barredUntil(Inquiry inquiry, @Nullable LocalDate lastBrokenOn) {
        return Optional.ofNullable(inquiry.terms().plans())
                .map(PlanTerms::barAfterBroken)
                .map(bar -> lastBrokenOn == null ? null : lastBrokenOn.plus(bar).plusDays(1))
                .filter(inquiry.on()::isBefore);
    }

    /** Equal monthly installments; the last takes the odd cents. A short month moves only its own due date. */
    public static List<Sum> installments(Money total, int months, LocalDate firstDue) {
        if (months < 1 || months > MOST_MONTHS || total.cents() < months) {
            throw new Refusal(
                    total.display() + " cannot be paid in " + months + " monthly installments",
                    "Give an amount above zero, and from 1 to " + MOST_MONTHS + " months.");
        }
        long each = total.cents() / months;
        return IntStream.range(0, months)
                .mapToObj(month -> new Sum(
                        firstDue.plusMonths(month),
                        new Money(month == months - 1 ? each + total.cents() % months : each)))
                .toList();
    }

    /**
     * Whether a plan is kept as a day begins. All payments are set against all that has fallen due, so it does not
     * matter to which charges a ledger applied them.
     *
     * @param laterBills the charges outside the plan that fall due after it was signed, by due date
     * @param presented the same bills, by the day that each was presented. Until the last installment falls due, paying
     *     one early does not pay the plan off, which would end its protection and leave that bill short
     * @param payments every payment and credit since it was signed, less those that came back
     */
    public static Standing standing(
            List<Sum> installments, List<Sum> laterBills, List<Sum> presented, List<Sum> payments, LocalDate on) {
        Money whole = through(installments, LocalDate.MAX);
        List<LocalDate> days = Stream.of(installments, laterBills, payments)
                .flatMap(List::stream)
                .map(Sum::on)
                .filter(day -> !day.isAfter(on))
                .distinct()
                .sorted()
                .toList();
        for (LocalDate day : days) {
            Money towardsPlan = through(payments, day).minus(through(laterBills, day));
            Money missing = through(installments, day).minus(towardsPlan);
            if (missing.signum() > 0 && day.isBefore(on)) {
                return new Standing(day.plusDays(1), missing, false);
            }
            boolean allDue = through(installments, day).equals(whole);
            Money spare = allDue ? towardsPlan : through(payments, day).minus(through(presented, day));
            if (spare.compareTo(whole) >= 0) {
                return new Standing(null, Money.ZERO, true);
            }
        }
        return new Standing(null, Money.ZERO, false);
    }

    /** The total of the sums dated no later than a day. */
    public static Money through(List<Sum> sums, LocalDate day) {
        return sums.stream()
                .filter(sum -> !sum.on().isAfter(day))
                .map(Sum::amount)
                .reduce(Money.ZERO, Money::plus);
    }
}
