package org.ratebook.engine.plans;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.terms.PlanTerms;

/** Offers payment plans and lays out their installments. Whether one is kept follows from the account's position. */
public final class Plans {

    /** Keeps a mistyped length from making thousands of installments. */
    private static final int MOST_MONTHS = 600;

    private Plans() {}

    /** An amount due on a day, or paid on it. */
    public record Sum(LocalDate on, Money amount) {}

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

    /** The first day for a new plan, if a broken plan still bars one on the inquiry's date. */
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

    /** The total of the sums dated no later than a day. */
    public static Money through(List<Sum> sums, LocalDate day) {
        return sums.stream()
                .filter(sum -> !sum.on().isAfter(day))
                .map(Sum::amount)
                .reduce(Money.ZERO, Money::plus);
    }
}
