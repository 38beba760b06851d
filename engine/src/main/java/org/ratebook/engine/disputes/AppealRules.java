package org.ratebook.engine.disputes;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.calendar.TimeLimit;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Deadline;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.DisputeTerms;

/** Deadlines, approvals and fees of a dispute. A rung is a level of appeal, numbered from zero in the book's order. */
public final class AppealRules {

    private AppealRules() {}

    /**
     * A customer's request for review at one level.
     *
     * @param from the day from which their time to ask is counted; see {@link #runsFrom}
     * @param paid whether they have paid the bill in the way that the rung asks
     */
    public record Request(int rung, LocalDate from, boolean inWriting, boolean paid) {}

    /**
     * The refund, approvals and fee that result from a review.
     *
     * @param refund what the bill overstated; zero if it did not
     * @param approvals each must be had before the refund is made
     */
    public record Finding(
            Money refund,
            List<DisputeTerms.Approval> approvals,
            @Nullable Assessment fee) {}

    public static List<DisputeTerms.AppealLevel> rungs(RuleContext context) {
        return terms(context).ladder();
    }

    /** The day from which the time to appeal is counted: the mailing or the receipt of the bill or earlier answer. */
    public static LocalDate runsFrom(RuleContext context, int rung, LocalDate mailed, LocalDate received) {
        return rung(context, rung).askFrom() == DisputeTerms.AskFrom.MAILING ? mailed : received;
    }

    /** The customer's last day to appeal to a level; empty where the book sets none. */
    public static Optional<Deadline> askBy(RuleContext context, int rung, LocalDate from) {
        return deadline(context, rung, DisputeTerms.AppealLevel::askWithin, from);
    }

    /** Whether a dispute raised on the context's date is in time. It always is where the book sets no limit. */
    public static boolean isTimely(RuleContext raised, LocalDate billReceived) {
        return raised.terms().disputes() == null
                || askBy(raised, 0, billReceived)
                        .filter(last -> raised.on().isAfter(last.day()))
                        .isEmpty();
    }

    /**
     * May the customer appeal to a level on the context's date? Only payment in full can be a condition of a hearing.
     * Payment under protest or in trust keeps service on, so the shut-off guard checks that.
     */
    public static Verdict mayAsk(RuleContext context, Request request) {
        DisputeTerms.AppealLevel rung = rung(context, request.rung());
        List<Objection> objections = new ArrayList<>();
        askBy(context, request.rung(), request.from())
                .filter(last -> context.on().isAfter(last.day()))
                .ifPresent(last -> objections.add(
                        new Objection("The last day to go to " + rung.to() + " was " + last.day(), last.clause())));
        if (rung.inWriting() && !request.inWriting()) {
            objections.add(new Objection("The request to " + rung.to() + " must be in writing", rung.clause()));
        }
        if (rung.payment() == DisputeTerms.Payment.IN_FULL && !request.paid()) {
            objections.add(new Objection("The bill must be paid in full to go to " + rung.to(), rung.clause()));
        }
        return new Verdict(objections);
    }

    /** May a later bill skip the lower rungs, and join an earlier one that this rung is reviewing? */
    public static boolean mayJoin(RuleContext context, Request request) {
        return rung(context, request.rung()).takesLaterBills()
                && mayAsk(context, request).allowed();
    }

    /** The last day for a rung's hearing; empty where it has no such limit. */
    public static Optional<Deadline> hearBy(RuleContext context, int rung, LocalDate asked) {
        return deadline(context, rung, DisputeTerms.AppealLevel::hearWithin, asked);
    }

    /** The earliest meeting date at which a request can be heard; empty where any meeting will do. */
    public static Optional<Deadline> firstMeeting(RuleContext context, int rung, LocalDate asked) {
        return deadline(context, rung, DisputeTerms.AppealLevel::askBeforeMeeting, asked);
    }

    /** The utility's last day to answer; empty where there is no limit, or it runs from a hearing not yet held. */
    public static Optional<Deadline> answerBy(
            RuleContext context, int rung, LocalDate asked, @Nullable LocalDate heard) {
        return Optional.ofNullable(rung(context, rung).hearWithin() == null ? asked : heard)
                .flatMap(from -> deadline(context, rung, DisputeTerms.AppealLevel::answerWithin, from));
    }

    /** The refund, approvals and fee once a review has found what the bill should have been. */
    public static Finding find(RuleContext context, Money billed, Money correct) {
        DisputeTerms terms = terms(context);
        Money refund = billed.minus(correct).max(Money.ZERO);
        Scope scope =
                context.scope().with("billed", billed).with("correct", correct).with("refund", refund);
        return new Finding(
                refund,
                terms.approvals().stream()
                        .filter(approval -> scope.test(approval.when()))
                        .toList(),
                Fees.owed(context, terms.fee(), scope).orElse(null));
    }

    private static Optional<Deadline> deadline(
            RuleContext context,
            int index,
            Function<DisputeTerms.AppealLevel, @Nullable TimeLimit> limit,
            LocalDate from) {
        DisputeTerms.AppealLevel rung = rung(context, index);
        return Optional.ofNullable(limit.apply(rung))
                .map(span -> new Deadline(span.after(from, context.officeDays()), rung.clause()));
    }

    private static DisputeTerms.AppealLevel rung(RuleContext context, int index) {
        List<DisputeTerms.AppealLevel> ladder = rungs(context);
        if (index < 0 || index >= ladder.size()) {
            DisputeTerms.AppealLevel last = ladder.get(ladder.size() - 1);
            throw new Refusal("the decision of " + last.to() + " is final (" + last.clause() + ")", "");
        }
        return ladder.get(index);
    }

    private static DisputeTerms terms(RuleContext context) {
        return context.require(context.terms().disputes(), "disputes");
    }
}
