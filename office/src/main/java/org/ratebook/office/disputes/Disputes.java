package org.ratebook.office.disputes;

import java.time.LocalDate;
import java.util.Arrays;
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
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** What the customer does in a dispute: raising it, appealing, and letting it go. {@link DisputeReviews} is the utility's side. */
@Component
public class Disputes {
    private final SqlClient jdbc;
    private final DisputeQueries files;
    private final RuleContexts contexts;
    private final Ledger ledger;
    private final DisputeFollowUp followUp;

    Disputes(SqlClient jdbc, DisputeQueries files, RuleContexts contexts, Ledger ledger, DisputeFollowUp followUp) {
        this.jdbc = jdbc;
        this.files = files;
        this.contexts = contexts;
        this.ledger = ledger;
        this.followUp = followUp;
    }

    /** Opens a dispute of one of the account's own charges. One that is raised late is taken, and marked so. */
    @Transactional
    public Dispute raise(long accountId, NewDispute raised, LocalDate today) {
        ledger.lock(List.of(accountId));
        DisputeQueries.Charge charge = chargeOf(accountId, raised);
        LocalDate received = Objects.requireNonNullElse(raised.received(), charge.date());
        DateChecks.requireBetween("received", received, "The bill was presented", charge.date(), today);
        DateChecks.requireBetween("date", raised.date(), "The bill was received", received, today);
        requireNoneOpen(charge.entryId(), raised.date());
        String book = bookOf(accountId, charge);
        RuleContext context = contexts.about(accountId, book, raised.date());
        long id = jdbc.sql("""
                insert into dispute (account_id, entry_id, bill_id, book, received_on, raised_on, ask_by, unable_since)
                values (?, ?, ?, ?, ?, ?, ?, ?) returning id""")
                .params(Arrays.asList(
                        accountId,
                        charge.entryId(),
                        charge.billId(),
                        book,
                        received,
                        raised.date(),
                        dayOf(AppealRules.askBy(context, 0, AppealRules.runsFrom(context, 0, charge.date(), received))),
                        raised.unableToPay() ? raised.date() : null))
                .query(Long.class)
                .single();
        boolean paid =
                files.withheld(accountId, charge.entryId(), raised.date()).isZero();
        int rung = rungsUnderReview(accountId, book).stream()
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
        return followUp.of(id, raised.date(), "raised about " + charge.description());
    }

    /** Takes an answered dispute to the next rung, or refuses with every condition that is not met. */
    @Transactional
    public Dispute appeal(long id, Appeal appeal, LocalDate today) {
        Dispute dispute = files.lock(id);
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
        boolean paid = files.withheld(files.get(id), appeal.date()).isZero();
        LocalDate from = AppealRules.runsFrom(context, round.rung() + 1, round.answeredOn(), received);
        AppealRules.mayAsk(context, new AppealRules.Request(round.rung() + 1, from, appeal.inWriting(), paid))
                .require();
        files.ofEntry(dispute.entryId()).stream()
                .filter(other -> other.id() > id)
                .findFirst()
                .ifPresent(other -> {
                    throw new Refusal(
                            "The same charge has since been disputed again.", "Go on with dispute " + other.id() + ".");
                });
        end(dispute, appeal.date(), DisputeRound.Ending.APPEALED);
        String reviewer = openRound(id, context, round.rung() + 1, appeal.statement(), appeal.inWriting());
        return followUp.of(id, appeal.date(), "taken to " + reviewer);
    }

    /** Records that the customer accepts the answer, or withdraws before there is one. Its protection ends that day. */
    @Transactional
    public Dispute close(long id, LocalDate on, LocalDate today) {
        Dispute dispute = requireOpen(id, on, today);
        DisputeRound.Ending ending =
                dispute.round().answeredOn() == null ? DisputeRound.Ending.WITHDRAWN : DisputeRound.Ending.ACCEPTED;
        end(dispute, on, ending);
        return followUp.of(id, on, Words.of(ending) + " by the customer");
    }

    /** Records that the customer cannot pay the sum, which under some books keeps service on without it. */
    @Transactional
    public Dispute reportUnableToPay(long id, LocalDate on, LocalDate today) {
        requireOpen(id, on, today);
        jdbc.update("update dispute set unable_since = least(unable_since, ?) where id = ?", on, id);
        return followUp.of(id, on, "the customer reported being unable to pay");
    }

    /** Ends the disputes of a charge that has been reversed, and takes back what they credited on it. */
    @Transactional
    public void chargeCancelled(long entryId, LocalDate on) {
        for (Dispute dispute : files.ofEntry(entryId)) {
            for (DisputeRound round : files.rounds(dispute.id())) {
                ledger.find(dispute.entryKey(round.rung(), "credit"))
                        .ifPresent(credit -> ledger.reverse(
                                credit.id(),
                                Collections.max(List.of(on, credit.date())),
                                "Credit of dispute " + dispute.id() + " taken back with its charge"));
            }
            LocalDate day = Collections.max(List.of(on, dispute.round().askedOn()));
            end(dispute, day, DisputeRound.Ending.CHARGE_CANCELLED);
            followUp.of(dispute.id(), day, "the charge was cancelled");
        }
    }

    private Dispute requireOpen(long id, LocalDate on, LocalDate today) {
        Dispute dispute = files.lock(id);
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
        return files.charges(accountId, raised.billId(), raised.entryId()).stream()
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(
                                "This account has no such charge to dispute.",
                                "Choose one of its bills, corrections or opening balances that is above zero and not cancelled."));
    }

    private void requireNoneOpen(long entryId, LocalDate on) {
        for (Dispute earlier : files.ofEntry(entryId)) {
            if (earlier.stageOn(on) != DisputeStage.CLOSED) {
                throw new Refusal(
                        earlier.subject() + " is already in dispute.", "Go on with dispute " + earlier.id() + ".");
            }
        }
    }

    /** A charge that is not a bill is judged under the book of the account's newest service. */
    private String bookOf(long accountId, DisputeQueries.Charge charge) {
        return jdbc.sql("""
                (select book from billing_period where bill_id = ? limit 1) union all
                (select book from accounts_service where account_id = ? order by id desc limit 1)""").params(Arrays.asList(charge.billId(), accountId)).query(String.class).list().stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "The account has no service, so no book says how to review it.",
                        "Make an adjustment instead."));
    }

    private List<Integer> rungsUnderReview(long accountId, String book) {
        return jdbc.sql(
                        "select distinct rung from dispute_latest where account_id = ? and book = ? and ends_on is null order by rung desc")
                .params(accountId, book)
                .query((row, index) -> row.getInt(1))
                .list();
    }

    private String openRound(long id, RuleContext asked, int index, String statement, boolean inWriting) {
        if (statement.isBlank()) {
            throw new Refusal(new Problem(
                    "statement", "No reason is given.", "Say why the customer thinks that the bill is wrong."));
        }
        DisputeTerms.AppealLevel rung = AppealRules.rungs(asked).get(index);
        jdbc.sql("""
                insert into dispute_round (dispute_id, rung, reviewer, clause, payment, asked_on, in_writing, statement, first_meeting, hear_by, answer_by)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(Arrays.asList(
                        id,
                        index,
                        rung.to(),
                        rung.clause(),
                        rung.payment(),
                        asked.on(),
                        inWriting,
                        statement,
                        dayOf(AppealRules.firstMeeting(asked, index, asked.on())),
                        dayOf(AppealRules.hearBy(asked, index, asked.on())),
                        dayOf(AppealRules.answerBy(asked, index, asked.on(), null))))
                .update();
        return rung.to();
    }

    private void end(Dispute dispute, LocalDate on, DisputeRound.Ending ending) {
        files.updateRound(
                dispute,
                "update dispute_round set ends_on = least(ends_on, ?), ending = ? where dispute_id = ? and rung = ?",
                on,
                ending);
    }

    public static @Nullable LocalDate dayOf(Optional<Deadline> deadline) {
        return deadline.map(Deadline::day).orElse(null);
    }
}
