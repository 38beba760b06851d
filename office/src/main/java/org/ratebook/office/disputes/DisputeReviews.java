package org.ratebook.office.disputes;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.disputes.AppealRules;
import org.ratebook.office.accounts.DateChecks;
import org.ratebook.office.disputes.rules.DisputeFollowUp;
import org.ratebook.office.disputes.rules.DisputeResolution;
import org.ratebook.office.disputes.sql.DisputeStore;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Words;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The utility's side of a dispute: the hearing, the finding, the approvals that its credit needs, and the answer. */
@Component
public class DisputeReviews {
    private final DisputeStore store;
    private final ActingUser user;
    private final DisputeFollowUp followUp;
    private final DisputeResolution resolution;

    DisputeReviews(DisputeStore store, ActingUser user, DisputeFollowUp followUp, DisputeResolution resolution) {
        this.store = store;
        this.user = user;
        this.followUp = followUp;
        this.resolution = resolution;
    }

    /** Records the hearing, from which the time to answer may run. */
    @Transactional
    public Dispute hear(long id, LocalDate on, LocalDate today) {
        Dispute dispute = lockAt(id, DisputeStage.UNDER_REVIEW, today);
        DisputeRound round = dispute.round();
        DateChecks.requireBetween("heard", on, "The review was asked for", round.askedOn(), today);
        LocalDate answerBy = Disputes.dayOf(
                AppealRules.answerBy(resolution.contextOf(dispute, on), round.rung(), round.askedOn(), on));
        store.recordHearing(dispute, on, answerBy);
        return followUp.afterStep(id, on, "heard by " + round.reviewer());
    }

    /**
     * Records what the review found. It becomes the answer at once, unless it lowers the charge and the book asks for
     * approvals, or the user may not adjust an account.
     */
    @Transactional
    public Dispute answer(long id, DisputeDecision answer, LocalDate today) {
        Dispute dispute = lockAt(id, DisputeStage.UNDER_REVIEW, today);
        DisputeRound round = dispute.round();
        DateChecks.requireBetween(
                "date",
                answer.date(),
                "The last step was taken",
                Objects.requireNonNullElse(round.heardOn(), round.askedOn()),
                today);
        Money stands = store.netCharge(dispute);
        LocalDate reaches = Objects.requireNonNullElse(answer.reaches(), answer.date());
        new MoneyChecks()
                .notNegative("correct", answer.correct())
                .require(
                        answer.correct().compareTo(stands) <= 0,
                        "correct",
                        "A dispute cannot raise the charge above " + stands.display() + ".",
                        "Uphold it, and bill any undercharge as a correction.")
                .require(
                        !answer.explanation().isBlank(),
                        "explanation",
                        "The answer has no explanation.",
                        "Say what was found.")
                .require(
                        !reaches.isBefore(answer.date()),
                        "reaches",
                        "An answer cannot arrive before it is given.",
                        "Give a later day, or none.")
                .require(
                        round.hearBy() == null || round.heardOn() != null,
                        "",
                        "There has been no hearing before " + round.reviewer() + " (" + round.clause() + ").",
                        "Record the hearing first.")
                .refuseIfAny();
        Money credit = stands.minus(answer.correct());
        store.recordFinding(dispute, answer, credit, reaches);
        if (credit.signum() > 0) {
            askForApprovals(dispute, answer, stands);
        }
        return giveIfApproved(
                id,
                answer.date(),
                "found that the charge should be " + answer.correct().display());
    }

    /** Records the next approval that the credit waits for. The last one posts it and gives the answer. */
    @Transactional
    public Dispute approve(long id, int position, LocalDate on, String reference, LocalDate today) {
        Dispute dispute = lockAt(id, DisputeStage.AWAITING_APPROVAL, today);
        Approval next = waitingFor(dispute).orElseThrow();
        if (next.position() != position) {
            throw new Refusal("The credit is waiting for the approval of " + next.approver() + ".", "Record that one.");
        }
        DateChecks.requireBetween(
                "date",
                on,
                "The finding was made",
                Objects.requireNonNull(dispute.round().foundOn()),
                today);
        store.approve(id, next, on, reference, user.name());
        return giveIfApproved(id, on, "credit approved by " + next.approver() + ": " + reference);
    }

    /** Sends a finding whose credit was not approved back for review. */
    @Transactional
    public Dispute sendBack(long id, String reason, LocalDate today) {
        Dispute dispute = lockAt(id, DisputeStage.AWAITING_APPROVAL, today);
        store.discardFinding(dispute);

        return followUp.afterStep(
                id, today, "a credit of " + dispute.round().credit().display() + " was not approved: " + reason);
    }

    /** Approval limits apply to the total credited on the charge, so that splitting a refund cannot evade them. */
    private void askForApprovals(Dispute dispute, DisputeDecision answer, Money stands) {
        var approvals = AppealRules.find(
                        resolution.contextOf(dispute, answer.date()),
                        stands.plus(store.credited(dispute)),
                        answer.correct())
                .approvals();
        for (int position = 0; position < approvals.size(); position++) {
            store.addApproval(
                    dispute,
                    position,
                    approvals.get(position).by(),
                    approvals.get(position).clause());
        }
        if (approvals.isEmpty() && !user.may(Permission.APPROVE)) {
            store.addApproval(dispute, 0, "a manager", null);
        }
    }

    private Dispute giveIfApproved(long id, LocalDate on, String change) {
        Dispute dispute = store.get(id);
        if (waitingFor(dispute).isEmpty()) {
            resolution.give(dispute, on);
        }
        return followUp.afterStep(id, on, change);
    }

    private Optional<Approval> waitingFor(Dispute dispute) {
        return store.approvals(dispute.id()).stream()
                .filter(approval -> approval.rung() == dispute.round().rung() && approval.approvedOn() == null)
                .findFirst();
    }

    private Dispute lockAt(long id, DisputeStage stage, LocalDate today) {
        Dispute dispute = store.lock(id);
        if (dispute.stageOn(today) != stage) {
            throw new Refusal(
                    "Dispute " + id + " is "
                            + Words.label(dispute.stageOn(today)).toLowerCase(Locale.ROOT) + ".",
                    "Open it again to see what comes next.");
        }
        return dispute;
    }
}
