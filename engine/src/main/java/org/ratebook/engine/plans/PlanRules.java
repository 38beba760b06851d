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
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.terms.PlanTerms;

/** Offers payment plans and lays out their installments. Whether one is kept follows from the account's position. */
public final class PlanRules {

    /** Keeps a mistyped length from making thousands of installments. */
    private static final int MOST_MONTHS = 600;

    private PlanRules() {}

    /** An amount due on a day, or paid on it. */
    public record DatedAmount(LocalDate on, Money amount) {}

    /** May a plan of this length be signed on the context's date? */
    public static Verdict mayOffer(RuleContext context, int months, @Nullable LocalDate lastBrokenOn) {
        PlanTerms terms = context.require(context.terms().plans(), "plans");
        int fewest = Objects.requireNonNullElse(terms.fewestMonths(), 1);
        int most = Objects.requireNonNullElse(terms.mostMonths(), MOST_MONTHS);
        List<Objection> objections = new ArrayList<>();
        if (months < fewest || months > most) {
            objections.add(new Objection("A plan runs for " + fewest + " to " + most + " months", terms.clause()));
        }
        barredUntil(context, lastBrokenOn)
                .ifPresent(day -> objections.add(new Objection(
                        "A plan was broken on " + lastBrokenOn + ", so none is offered before " + day,
                        terms.clause(),
                        day)));
        return new Verdict(objections);
    }

    /** The first day for a new plan, if a broken plan still bars one on the context's date. */
    public static Optional<LocalDate> barredUntil(RuleContext context, @Nullable LocalDate lastBrokenOn) {
        return Optional.ofNullable(context.terms().plans())
                .map(PlanTerms::barAfterBroken)
                .map(bar -> lastBrokenOn == null ? null : lastBrokenOn.plus(bar).plusDays(1))
                .filter(context.on()::isBefore);
    }

    /** Equal monthly installments; the last takes the odd cents. A short month moves only its own due date. */
    public static List<DatedAmount> installments(Money total, int months, LocalDate firstDue) {
        if (months < 1 || months > MOST_MONTHS || total.cents() < months) {
            throw new Refusal(
                    total.display() + " cannot be paid in " + months + " monthly installments",
                    "Give an amount above zero, and from 1 to " + MOST_MONTHS + " months.");
        }
        long each = total.cents() / months;
        return IntStream.range(0, months)
                .mapToObj(month -> new DatedAmount(
                        firstDue.plusMonths(month),
                        new Money(month == months - 1 ? each + total.cents() % months : each)))
                .toList();
    }

    /** The total of the sums dated no later than a day. */
    public static Money through(List<DatedAmount> sums, LocalDate day) {
        return sums.stream()
                .filter(sum -> !sum.on().isAfter(day))
                .map(DatedAmount::amount)
                .reduce(Money.ZERO, Money::plus);
    }
}
