package org.ratebook.engine.credit;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.calendar.TimeLimit;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.SimpleInterest;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.DepositTerms;

/**
 * A deposit that the utility holds, with the decisions on its refund and interest.
 *
 * @param since the day that it was paid in full
 * @param demand the id of the demand that required it; empty for a first deposit
 */
public record HeldDeposit(Money amount, LocalDate since, String demand) {

    /**
     * Whether the deposit is refunded now.
     *
     * @param steps why, or why not yet
     */
    public record Review(boolean returned, String clause, List<String> steps) {}

    /**
     * What becomes of a deposit and its interest when the account closes.
     *
     * @param kept a remainder too small to refund
     * @param refundBy null where the book sets no day
     */
    public record Closing(
            Money applied,
            Money refund,
            Money kept,
            @Nullable LocalDate refundBy,
            String clause) {}

    /** Whether the customer qualifies for a refund on the context's date. */
    public Review review(RuleContext context, CreditRecord record) {
        DepositTerms terms = DepositRules.terms(context);
        Scope scope = context.scope().with("demand", demand);
        List<String> steps = new ArrayList<>();
        String clause = terms.closing().clause();
        for (DepositTerms.Return standard : terms.returns()) {
            if (!CaseEvaluator.holds(standard.when(), scope)) {
                continue;
            }
            clause = standard.clause();
            LocalDate first = since.plus(standard.after());
            if (first.isAfter(context.on())) {
                steps.add("Held since " + since + ", so not reviewed before " + first + " (" + clause + ")");
                continue;
            }
            LocalDate day = lastReview(first, standard.reviewedEvery(), context.on());
            List<String> marks = record.exceeding(standard.unless(), context.on(day), day);
            if (marks.isEmpty()) {
                String rating = standard.rating() == null ? "good enough" : "rated " + standard.rating();
                return new Review(
                        true, clause, List.of("Held since " + since + "; the record on " + day + " is " + rating));
            }
            marks.forEach(mark -> steps.add(mark + " (" + standard.clause() + ")"));
        }
        return new Review(false, clause, steps.isEmpty() ? List.of("It is held until the account closes") : steps);
    }

    /** The interest to pay if it goes back on the context's date; empty where there is none. */
    public Optional<Assessment> interest(RuleContext context, CreditRecord record) {
        return Optional.ofNullable(DepositRules.terms(context).interest())
                .filter(interest -> record.after(since)
                        .exceeding(interest.unless(), context, context.on())
                        .isEmpty())
                .flatMap(interest -> SimpleInterest.assess(
                        "deposit-interest",
                        "Interest on deposit",
                        interest.clause(),
                        amount,
                        context.scope().number(interest.yearlyPercent()),
                        since,
                        context.on()));
    }

    /** Sets deposits, with any interest, against what is owed on an account that closes on the context's date. */
    public static Closing close(RuleContext context, Money held, Money owed) {
        DepositTerms.Closing terms = DepositRules.terms(context).closing();
        Money applied = held.min(owed.max(Money.ZERO));
        Money rest = held.minus(applied);
        Money kept = terms.leastRefund() != null && rest.compareTo(terms.leastRefund()) < 0 ? rest : Money.ZERO;
        TimeLimit within = terms.refundWithin();
        return new Closing(
                applied,
                rest.minus(kept),
                kept,
                within == null ? null : within.after(context.on(), context.officeDays()),
                terms.clause());
    }

    private static LocalDate lastReview(LocalDate first, @Nullable Period every, LocalDate today) {
        if (every == null || every.isZero()) {
            return today;
        }
        int reviews = 0;
        while (!first.plus(every.multipliedBy(reviews + 1)).isAfter(today)) {
            reviews++;
        }
        return first.plus(every.multipliedBy(reviews));
    }
}
