package org.ratebook.office.disputes;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.disputes.AppealRules;
import org.ratebook.office.accounts.DateChecks;
import org.ratebook.office.disputes.rules.DisputeContexts;
import org.ratebook.office.disputes.rules.DisputeFollowUp;
import org.ratebook.office.disputes.rules.DisputeResolution;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The utility's side of a dispute: the hearing, the finding, the approvals that its credit needs, and the answer. */
@Component
public class DisputeReviews {
    private final SqlClient jdbc;
    private final DisputeQueries files;
    private final DisputeContexts inquiries;
    private final ActingUser user;
    private final DisputeFollowUp followUp;
    private final DisputeResolution resolution;

    DisputeReviews(
            SqlClient jdbc,
            DisputeQueries files,
            DisputeContexts inquiries,
            ActingUser user,
            DisputeFollowUp followUp,
            DisputeResolution resolution) {
        this.jdbc = jdbc;
        this.files = files;
        this.inquiries = inquiries;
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
        files.updateRound(
                dispute,
                "update dispute_round set heard_on = ?, answer_by = ? where dispute_id = ? and rung = ?",
                on,
                Disputes.dayOf(AppealRules.answerBy(inquiries.about(dispute, on), round.rung(), round.askedOn(), on)));
        return followUp.of(id, on, "heard by " + round.reviewer());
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
        Money stands = files.stands(dispute);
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
        files.updateRound(
                dispute,
                "update dispute_round set found_on = ?, correct = ?, explanation = ?, credit = ?, reaches_on = ? where dispute_id = ? and rung = ?",
                answer.date(),
                answer.correct(),
                answer.explanation(),
                credit,
                reaches);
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
        jdbc.update(
                "update dispute_approval set approved_on = ?, reference = ?, recorded_by = ? where dispute_id = ? and rung = ? and position = ?",
                on,
                reference,
                user.name(),
                id,
                next.rung(),
                position);
        return giveIfApproved(id, on, "credit approved by " + next.approver() + ": " + reference);
    }

    /** Sends a finding whose credit was not approved back for review. */
    @Transactional
    public Dispute sendBack(long id, String reason, LocalDate today) {
        Dispute dispute = lockAt(id, DisputeStage.AWAITING_APPROVAL, today);
        jdbc.update(
                "delete from dispute_approval where dispute_id = ? and rung = ?",
                id,
                dispute.round().rung());
        files.updateRound(
                dispute,
                "update dispute_round set found_on = null, correct = null, explanation = null, credit = 0, reaches_on = null where dispute_id = ? and rung = ?");
        return followUp.of(
                id, today, "a credit of " + dispute.round().credit().display() + " was not approved: " + reason);
    }

    /** Limits apply to all that has been credited on the charge, so that a refund cannot pass under one in parts. */
    private void askForApprovals(Dispute dispute, DisputeDecision answer, Money stands) {
        var approvals = AppealRules.find(
                        inquiries.about(dispute, answer.date()), stands.plus(files.credited(dispute)), answer.correct())
                .approvals();
        for (int position = 0; position < approvals.size(); position++) {
            askFor(
                    dispute,
                    position,
                    approvals.get(position).by(),
                    approvals.get(position).clause());
        }
        if (approvals.isEmpty() && !user.may(Permission.APPROVE)) {
            askFor(dispute, 0, "a manager", null);
        }
    }

    private void askFor(Dispute dispute, int position, String approver, @Nullable String clause) {
        jdbc.sql("insert into dispute_approval (dispute_id, rung, position, approver, clause) values (?, ?, ?, ?, ?)")
                .params(Arrays.asList(dispute.id(), dispute.round().rung(), position, approver, clause))
                .update();
    }

    private Dispute giveIfApproved(long id, LocalDate on, String change) {
        Dispute dispute = files.get(id);
        if (waitingFor(dispute).isEmpty()) {
            resolution.give(dispute, on);
        }
        return followUp.of(id, on, change);
    }

    private Optional<Approval> waitingFor(Dispute dispute) {
        return files.approvals(dispute.id()).stream()
                .filter(approval -> approval.rung() == dispute.round().rung() && approval.approvedOn() == null)
                .findFirst();
    }

    private Dispute lockAt(long id, DisputeStage stage, LocalDate today) {
        Dispute dispute = files.lock(id);
        if (dispute.stageOn(today) != stage) {
            throw new Refusal(
                    "Dispute " + id + " is "
                            + Words.label(dispute.stageOn(today)).toLowerCase(Locale.ROOT) + ".",
                    "Open it again to see what comes next.");
        }
        return dispute;
    }
}
