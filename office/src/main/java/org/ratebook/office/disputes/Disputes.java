package org.ratebook.office.disputes;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Deadline;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.disputes.AppealRules;
import org.ratebook.engine.terms.DisputeTerms;
import org.ratebook.office.accounts.DateChecks;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.disputes.rules.DisputeFollowUp;
import org.ratebook.office.disputes.sql.DisputeStore;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.payments.Cashiering;
import org.ratebook.office.payments.CounterPayment;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.platform.Words;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * The customer's side of a dispute: raising, paying, appealing and closing it. {@link DisputeReviews} is the utility's
 * side.
 */
@Component
public class Disputes {
    private final Cashiering cashiering;
    private final DisputeStore store;
    private final RuleContexts contexts;
    private final Ledger ledger;
    private final DisputeFollowUp followUp;

    Disputes(
            Cashiering cashiering, DisputeStore store, RuleContexts contexts, Ledger ledger, DisputeFollowUp followUp) {
        this.cashiering = cashiering;
        this.store = store;
        this.contexts = contexts;
        this.ledger = ledger;
        this.followUp = followUp;
    }

    /**
     * Opens a dispute of one of the account's charges. A dispute raised after the deadline is accepted and marked late.
     */
    @Transactional
    public Dispute raise(long accountId, NewDispute raised, LocalDate today) {
        ledger.lock(List.of(accountId));
        DisputeQueries.Charge charge = chargeOf(accountId, raised);
        LocalDate received = Objects.requireNonNullElse(raised.received(), charge.date());
        DateChecks.requireBetween("received", received, "The bill was presented", charge.date(), today);
        DateChecks.requireBetween("date", raised.date(), "The bill was received", received, today);
        requireNoneOpen(charge.entryId(), raised.date());
        String book = store.bookOf(accountId, charge);
        RuleContext context = contexts.about(accountId, book, raised.date());
        LocalDate askBy =
                dayOf(AppealRules.askBy(context, 0, AppealRules.runsFrom(context, 0, charge.date(), received)));
        long id = store.add(accountId, charge, book, raised, received, askBy);
        boolean paid =
                store.withheld(accountId, charge.entryId(), raised.date()).isZero();
        int rung = store.levelsUnderReview(accountId, book).stream()
                .filter(joined -> AppealRules.mayJoin(
                        context,
                        new AppealRules.Request(
                                joined,
                                AppealRules.runsFrom(context, joined, charge.date(), received),
                                raised.inWriting(),
                                paid)))
                .findFirst()
                .orElse(0);
        openRound(id, context, rung, raised.statement(), raised.inWriting());
        return followUp.afterStep(id, raised.date(), "raised about " + charge.description());
    }

    /** Appeals an answered dispute to the next level, or refuses with every condition that is not met. */
    @Transactional
    public Dispute appeal(long id, Appeal appeal, LocalDate today) {
        Dispute dispute = store.lock(id);
        DisputeRound round = dispute.round();
        if (round.answeredOn() == null || round.ending() != null) {
            throw new Refusal("Dispute " + id + " has no answer that is open to appeal.", "");
        }
        DateChecks.requireBetween("date", appeal.date(), "The answer was given", round.answeredOn(), today);
        LocalDate received = Objects.requireNonNullElse(round.reachesOn(), round.answeredOn());
        if (appeal.received() != null) {
            DateChecks.requireBetween(
                    "received", appeal.received(), "The answer was given", round.answeredOn(), appeal.date());
            received = Collections.max(List.of(received, appeal.received()));
        }
        RuleContext context = contexts.about(dispute.accountId(), dispute.book(), appeal.date());
        boolean paid = store.withheld(store.get(id), appeal.date()).isZero();
        LocalDate from = AppealRules.runsFrom(context, round.rung() + 1, round.answeredOn(), received);
        AppealRules.mayAsk(context, new AppealRules.Request(round.rung() + 1, from, appeal.inWriting(), paid))
                .require();
        store.ofEntry(dispute.entryId()).stream()
                .filter(other -> other.id() > id)
                .findFirst()
                .ifPresent(other -> {
                    throw new Refusal(
                            "The same charge has since been disputed again.", "Go on with dispute " + other.id() + ".");
                });
        store.endRound(dispute, appeal.date(), DisputeRound.Ending.APPEALED);
        String reviewer = openRound(id, context, round.rung() + 1, appeal.statement(), appeal.inWriting());
        return followUp.afterStep(id, appeal.date(), "taken to " + reviewer);
    }

    /** Records that the customer accepts the answer, or withdraws before there is one. Its protection ends that day. */
    @Transactional
    public Dispute close(long id, LocalDate on, LocalDate today) {
        Dispute dispute = requireOpen(id, on, today);
        DisputeRound.Ending ending =
                dispute.round().answeredOn() == null ? DisputeRound.Ending.WITHDRAWN : DisputeRound.Ending.ACCEPTED;
        store.endRound(dispute, on, ending);
        return followUp.afterStep(id, on, Words.of(ending) + " by the customer");
    }

    /** Records that the customer cannot pay the sum, which under some books keeps service on without it. */
    @Transactional
    public Dispute reportUnableToPay(long id, LocalDate on, LocalDate today) {
        requireOpen(id, on, today);
        store.markUnableToPay(id, on);
        return followUp.afterStep(id, on, "the customer reported being unable to pay");
    }

    /** Takes a counter payment of the disputed charge, marked as in trust or under protest as the round requires. */
    public Payment pay(long id, CounterPayment typed, LocalDate today) {
        Dispute dispute = store.get(id);
        String manner = (dispute.round().payment() == DisputeTerms.Payment.IN_TRUST ? "in trust" : "under protest")
                + ", dispute " + id;
        var marked = new CounterPayment(
                typed.reference(),
                typed.amount(),
                typed.method(),
                typed.date(),
                typed.tendered(),
                typed.memo() == null ? manner : typed.memo() + ", " + manner);
        return cashiering.take(dispute.accountId(), marked, NewPayment.Purpose.pay(dispute.entryId()), today);
    }

    /** Ends the disputes of a charge that has been reversed, and takes back what they credited on it. */
    @Transactional
    public void chargeCancelled(long entryId, LocalDate on) {
        for (Dispute dispute : store.ofEntry(entryId)) {
            for (DisputeRound round : store.rounds(dispute.id())) {
                ledger.find(dispute.entryKey(round.rung(), "credit"))
                        .ifPresent(credit -> ledger.reverse(
                                credit.id(),
                                Collections.max(List.of(on, credit.date())),
                                "Credit of dispute " + dispute.id() + " taken back with its charge"));
            }
            LocalDate day = Collections.max(List.of(on, dispute.round().askedOn()));
            store.endRound(dispute, day, DisputeRound.Ending.CHARGE_CANCELLED);
            followUp.afterStep(dispute.id(), day, "the charge was cancelled");
        }
    }

    private Dispute requireOpen(long id, LocalDate on, LocalDate today) {
        Dispute dispute = store.lock(id);
        DisputeRound round = dispute.round();
        DateChecks.requireBetween(
                "date",
                on,
                "The last step was taken",
                Objects.requireNonNullElse(round.answeredOn(), round.askedOn()),
                today);
        if (dispute.stageOn(on) == DisputeStage.CLOSED) {
            throw new Refusal("Dispute " + id + " is closed.", "");
        }
        return dispute;
    }

    private DisputeQueries.Charge chargeOf(long accountId, NewDispute raised) {
        if ((raised.billId() == null) == (raised.entryId() == null)) {
            throw new Refusal("A dispute is about one charge.", "Give either a bill or a ledger entry.");
        }
        return store.charges(accountId, raised.billId(), raised.entryId()).stream()
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(
                                "This account has no such charge to dispute.",
                                "Choose one of its bills, corrections or opening balances that is above zero and not cancelled."));
    }

    private void requireNoneOpen(long entryId, LocalDate on) {
        for (Dispute earlier : store.ofEntry(entryId)) {
            if (earlier.stageOn(on) != DisputeStage.CLOSED) {
                throw new Refusal(
                        earlier.subject() + " is already in dispute.", "Go on with dispute " + earlier.id() + ".");
            }
        }
    }

    private String openRound(long id, RuleContext asked, int index, String statement, boolean inWriting) {
        if (statement.isBlank()) {
            throw new Refusal(new Problem(
                    "statement", "No reason is given.", "Say why the customer thinks that the bill is wrong."));
        }
        DisputeTerms.AppealLevel rung = AppealRules.rungs(asked).get(index);
        store.addRound(id, asked, index, rung, statement, inWriting);
        return rung.to();
    }

    public static @Nullable LocalDate dayOf(Optional<Deadline> deadline) {
        return deadline.map(Deadline::day).orElse(null);
    }
}
