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
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Deadline;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.DisputeTerms;
import org.ratebook.engine.terms.Span;

/** Deadlines, approvals and fees of a dispute. A rung is a level of appeal, numbered from zero in the book's order. */
public final class DisputeLadder {

    private DisputeLadder() {}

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

    public static List<DisputeTerms.Rung> rungs(Inquiry inquiry) {
        return terms(inquiry).ladder();
    }

    /** The day from which the time to appeal is counted: the mailing or the receipt of the bill or earlier answer. */
    public static LocalDate runsFrom(Inquiry inquiry, int rung, LocalDate mailed, LocalDate received) {
        return rung(inquiry, rung).askFrom() == DisputeTerms.AskFrom.MAILING ? mailed : received;
    }

    /** The customer's last day to appeal to a level; empty where the book sets none. */
    public static Optional<Deadline> askBy(Inquiry inquiry, int rung, LocalDate from) {
        return deadline(inquiry, rung, DisputeTerms.Rung::askWithin, from);
    }

    /** Whether a dispute raised on the inquiry's date is in time. It always is where the book sets no limit. */
    public static boolean isTimely(Inquiry raised, LocalDate billReceived) {
        return raised.terms().disputes() == null
                || askBy(raised, 0, billReceived)
                        .filter(last -> raised.on().isAfter(last.day()))
                        .isEmpty();
    }

    /**
     * May the customer appeal to a level on the inquiry's date? Only payment in full can be a condition of a hearing.
     * Payment under protest or in trust keeps service on, so the shut-off guard checks that.
     */
    public static Verdict mayAsk(Inquiry inquiry, Request request) {
        DisputeTerms.Rung rung = rung(inquiry, request.rung());
        List<Objection> objections = new ArrayList<>();
        askBy(inquiry, request.rung(), request.from())
                .filter(last -> inquiry.on().isAfter(last.day()))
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
    public static boolean mayJoin(Inquiry inquiry, Request request) {
        return rung(inquiry, request.rung()).takesLaterBills()
                && mayAsk(inquiry, request).allowed();
    }

    /** The last day for a rung's hearing; empty where it has no such limit. */
    public static Optional<Deadline> hearBy(Inquiry inquiry, int rung, LocalDate asked) {
        return deadline(inquiry, rung, DisputeTerms.Rung::hearWithin, asked);
    }

    /** The earliest meeting date at which a request can be heard; empty where any meeting will do. */
    public static Optional<Deadline> firstMeeting(Inquiry inquiry, int rung, LocalDate asked) {
        return deadline(inquiry, rung, DisputeTerms.Rung::askBeforeMeeting, asked);
    }

    /** The utility's last day to answer; empty where there is no limit, or it runs from a hearing not yet held. */
    public static Optional<Deadline> answerBy(Inquiry inquiry, int rung, LocalDate asked, @Nullable LocalDate heard) {
        return Optional.ofNullable(rung(inquiry, rung).hearWithin() == null ? asked : heard)
                .flatMap(from -> deadline(inquiry, rung, DisputeTerms.Rung::answerWithin, from));
    }

    /** The refund, approvals and fee once a review has found what the bill should have been. */
    public static Finding find(Inquiry inquiry, Money billed, Money correct) {
        DisputeTerms terms = terms(inquiry);
        Money refund = billed.minus(correct).max(Money.ZERO);
        Scope scope =
                inquiry.scope().with("billed", billed).with("correct", correct).with("refund", refund);
        return new Finding(
                refund,
                terms.approvals().stream()
                        .filter(approval -> scope.test(approval.when()))
                        .toList(),
                Fees.owed(inquiry, terms.fee(), scope).orElse(null));
    }

    private static Optional<Deadline> deadline(
            Inquiry inquiry, int index, Function<DisputeTerms.Rung, @Nullable Span> limit, LocalDate from) {
        DisputeTerms.Rung rung = rung(inquiry, index);
        return Optional.ofNullable(limit.apply(rung))
                .map(span -> new Deadline(span.after(from, inquiry.officeDays()), rung.clause()));
    }

    private static DisputeTerms.Rung rung(Inquiry inquiry, int index) {
        List<DisputeTerms.Rung> ladder = rungs(inquiry);
        if (index < 0 || index >= ladder.size()) {
            DisputeTerms.Rung last = ladder.get(ladder.size() - 1);
            throw new Refusal("the decision of " + last.to() + " is final (" + last.clause() + ")", "");
        }
        return ladder.get(index);
    }

    private static DisputeTerms terms(Inquiry inquiry) {
        return inquiry.require(inquiry.terms().disputes(), "disputes");
    }
}
