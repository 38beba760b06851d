package org.ratebook.office.disputes.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.disputes.AppealRules;
import org.ratebook.engine.terms.DisputeTerms;
import org.ratebook.office.disputes.Approval;
import org.ratebook.office.disputes.BillCredits;
import org.ratebook.office.disputes.Dispute;
import org.ratebook.office.disputes.DisputeDecision;
import org.ratebook.office.disputes.DisputeQueries;
import org.ratebook.office.disputes.DisputeRound;
import org.ratebook.office.disputes.Disputes;
import org.ratebook.office.disputes.NewDispute;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Disputes, their rounds and their approvals. Call {@link #lock} before changing a dispute. */
@Component
public record DisputeStore(
        SqlClient jdbc, Ledger ledger, ObjectProvider<BillCredits> otherCredits, AccountHistories histories)
        implements DisputeQueries {
    private static final String SELECT = "select * from dispute_latest ";
    private static final String PAGE = " limit :limit offset :offset";
    private static final int CHARGES_OFFERED = 40;

    public record Backlog(long overdue, long underReview, long awaitingApproval) {}

    @Override
    public Dispute get(long id) {
        return jdbc.find(Dispute.class, SELECT + "where id = ?", id).orElseThrow(() -> new NotFound("Dispute " + id));
    }

    @Override
    public Details details(long id, LocalDate day) {
        Dispute dispute = get(id);
        return new Details(
                dispute, dispute.stageOn(day), netCharge(dispute), withheld(dispute, day), rounds(id), approvals(id));
    }

    @Override
    public Paged<Dispute> ofAccount(long accountId, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "where account_id = :id order by id desc" + PAGE)
                        .param("id", accountId),
                Dispute.class);
    }

    @Override
    public List<Charge> disputable(long accountId) {
        return charges(accountId, null, null);
    }

    @Override
    public Money creditedOn(long billId) {
        return jdbc.one(Money.class, """
                select coalesce(sum(r.credit), 0) from billing_bill b join dispute d using (entry_id) join dispute_round r on r.dispute_id = d.id
                where b.id = ? and r.answered_on is not null""", billId);
    }

    public List<Charge> charges(long accountId, @Nullable Long billId, @Nullable Long entryId) {
        return jdbc.sql("""
                select e.id as entry_id, b.id as bill_id, e.date, e.description, e.amount
                from ledger_standing_entry e left join billing_bill b on b.account_id = e.account_id and b.entry_id = e.id
                where e.account_id = :account and e.kind in ('bill', 'correction', 'opening-balance') and e.amount > 0
                  and (:bill::bigint is null or b.id = :bill) and (:entry::bigint is null or e.id = :entry)
                order by e.date desc, e.id desc limit :limit""")
                .param("account", accountId)
                .param("bill", billId)
                .param("entry", entryId)
                .param("limit", CHARGES_OFFERED)
                .query(Charge.class)
                .list();
    }

    /** The open disputes. Those that await the utility come first, in order of deadline. */
    public Paged<Dispute> open(LocalDate day, Paging paging) {
        return paging.fetch(jdbc.sql(SELECT + """
                where ends_on is null or (ends_on > :day and ending is null)
                order by ends_on nulls first, coalesce(answer_by, hear_by), asked_on, id""" + PAGE).param("day", day), Dispute.class);
    }

    public Paged<Dispute> closed(LocalDate day, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "where ends_on <= :day or ending is not null order by id desc" + PAGE)
                        .param("day", day),
                Dispute.class);
    }

    public List<Dispute> ofEntry(long entryId) {
        return jdbc.list(Dispute.class, SELECT + "where entry_id = ? order by id", entryId);
    }

    /** Locks the dispute's account, and then reads the dispute. */
    public Dispute lock(long id) {
        ledger.lock(List.of(get(id).accountId()));
        return get(id);
    }

    public List<DisputeRound> rounds(long id) {
        return jdbc.list(DisputeRound.class, "select * from dispute_round where dispute_id = ? order by rung", id);
    }

    public List<Approval> approvals(long id) {
        return jdbc.list(
                Approval.class, "select * from dispute_approval where dispute_id = ? order by rung, position", id);
    }

    public Money withheld(Dispute dispute, LocalDate day) {
        return withheld(dispute.accountId(), dispute.entryId(), day);
    }

    public Money withheld(long accountId, long entryId, LocalDate day) {
        return histories.position(accountId, day).unpaidOf(ledger.entry(entryId).key());
    }

    /** The charge, less all that has been credited on it. */
    public Money netCharge(Dispute dispute) {
        Long billId = dispute.billId();
        Money elsewhere = billId == null
                ? Money.ZERO
                : otherCredits.stream().map(credits -> credits.on(billId)).reduce(Money.ZERO, Money::plus);
        return dispute.billed().minus(credited(dispute)).minus(elsewhere).max(Money.ZERO);
    }

    /** What this and any earlier dispute of the same charge have credited. */
    public Money credited(Dispute dispute) {
        return jdbc.one(Money.class, """
                select coalesce(sum(r.credit), 0) from dispute d join dispute_round r on r.dispute_id = d.id
                where d.entry_id = ? and r.answered_on is not null""", dispute.entryId());
    }

    public long add(
            long accountId,
            Charge charge,
            String book,
            NewDispute raised,
            LocalDate received,
            @Nullable LocalDate askBy) {
        return jdbc.one(
                Long.class,
                """
                insert into dispute (account_id, entry_id, bill_id, book, received_on, raised_on, ask_by, unable_since)
                values (?, ?, ?, ?, ?, ?, ?, ?) returning id""",
                accountId,
                charge.entryId(),
                charge.billId(),
                book,
                received,
                raised.date(),
                askBy,
                raised.unableToPay() ? raised.date() : null);
    }

    public void markUnableToPay(long id, LocalDate on) {
        jdbc.update("update dispute set unable_since = least(unable_since, ?) where id = ?", on, id);
    }

    /** A charge that is not a bill is judged under the book of the account's newest service. */
    public String bookOf(long accountId, Charge charge) {
        return jdbc.list(String.class, """
                (select book from billing_period where bill_id = ? limit 1) union all
                (select book from accounts_service where account_id = ? order by id desc limit 1)""", charge.billId(), accountId).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "The account has no service, so no book says how to review it.",
                        "Make an adjustment instead."));
    }

    /** Highest first. */
    public List<Integer> levelsUnderReview(long accountId, String book) {
        return jdbc.list(Integer.class, """
                select distinct rung from dispute_latest
                where account_id = ? and book = ? and ends_on is null order by rung desc""", accountId, book);
    }

    /** Opens a round, with the deadlines that run from the context's day. */
    public void addRound(
            long id,
            RuleContext asked,
            int index,
            DisputeTerms.AppealLevel level,
            String statement,
            boolean inWriting) {
        jdbc.update(
                """
                insert into dispute_round (dispute_id, rung, reviewer, clause, payment, asked_on, in_writing, statement, first_meeting, hear_by, answer_by)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                id,
                index,
                level.to(),
                level.clause(),
                level.payment(),
                asked.on(),
                inWriting,
                statement,
                Disputes.dayOf(AppealRules.firstMeeting(asked, index, asked.on())),
                Disputes.dayOf(AppealRules.hearBy(asked, index, asked.on())),
                Disputes.dayOf(AppealRules.answerBy(asked, index, asked.on(), null)));
    }

    public void endRound(Dispute dispute, LocalDate on, DisputeRound.Ending ending) {
        updateRound(
                dispute,
                "update dispute_round set ends_on = least(ends_on, ?), ending = ? where dispute_id = ? and rung = ?",
                on,
                ending);
    }

    public void recordHearing(Dispute dispute, LocalDate on, @Nullable LocalDate answerBy) {
        updateRound(
                dispute,
                "update dispute_round set heard_on = ?, answer_by = ? where dispute_id = ? and rung = ?",
                on,
                answerBy);
    }

    public void recordFinding(Dispute dispute, DisputeDecision answer, Money credit, LocalDate reaches) {
        updateRound(dispute, """
                update dispute_round set found_on = ?, correct = ?, explanation = ?, credit = ?, reaches_on = ?
                where dispute_id = ? and rung = ?""", answer.date(), answer.correct(), answer.explanation(), credit, reaches);
    }

    public void discardFinding(Dispute dispute) {
        jdbc.update(
                "delete from dispute_approval where dispute_id = ? and rung = ?",
                dispute.id(),
                dispute.round().rung());
        updateRound(dispute, """
                update dispute_round set found_on = null, correct = null, explanation = null, credit = 0, reaches_on = null
                where dispute_id = ? and rung = ?""");
    }

    public void addApproval(Dispute dispute, int position, String approver, @Nullable String clause) {
        jdbc.update(
                "insert into dispute_approval (dispute_id, rung, position, approver, clause) values (?, ?, ?, ?, ?)",
                dispute.id(),
                dispute.round().rung(),
                position,
                approver,
                clause);
    }

    public void approve(long id, Approval approval, LocalDate on, String reference, String recordedBy) {
        jdbc.update("""
                update dispute_approval set approved_on = ?, reference = ?, recorded_by = ?
                where dispute_id = ? and rung = ? and position = ?""", on, reference, recordedBy, id, approval.rung(), approval.position());
    }

    public void recordAnswer(Dispute dispute, LocalDate on, Money credit) {
        updateRound(
                dispute,
                "update dispute_round set answered_on = ?, credit = ? where dispute_id = ? and rung = ?",
                on,
                credit);
    }

    public void endLastRound(Dispute dispute, LocalDate endsOn, Money fee) {
        updateRound(
                dispute,
                "update dispute_round set ends_on = ?, fee = ? where dispute_id = ? and rung = ?",
                endsOn,
                fee);
    }

    public void openToAppeal(
            Dispute dispute, LocalDate reaches, String appealTo, @Nullable LocalDate appealBy, LocalDate endsOn) {
        updateRound(dispute, """
                update dispute_round set reaches_on = ?, appeal_to = ?, appeal_by = ?, ends_on = ?
                where dispute_id = ? and rung = ?""", reaches, appealTo, appealBy, endsOn);
    }

    public Optional<Long> billedService(long billId, String book) {
        return jdbc.find(
                Long.class, "select max(service_id) from billing_period where bill_id = ? and book = ?", billId, book);
    }

    /** Returns the sequence number of this movement of money. */
    public int setInTrust(long id, Money amount) {
        return jdbc.one(Integer.class, """
                update dispute set in_trust = ?, trust_movements = trust_movements + 1
                where id = ? returning trust_movements""", amount, id);
    }

    public LocalDate lastEntryDate(long accountId) {
        return jdbc.one(LocalDate.class, "select max(date) from ledger_posted_entry where account_id = ?", accountId);
    }

    public List<Dispute> payableInTrust(long... accountIds) {
        return jdbc.list(
                Dispute.class,
                SELECT + "where account_id = any(?) and payment = 'in-trust' and ends_on is null",
                accountIds);
    }

    public Backlog backlog(LocalDate today) {
        return jdbc.one(Backlog.class, """
                select count(*) filter (where coalesce(answer_by, hear_by) < ?) as overdue,
                       count(*) filter (where correct is null) as under_review, count(correct) as awaiting_approval
                from dispute_round where ends_on is null""", today);
    }

    /** Runs an update whose last two parameters, after the values, are the dispute's id and its latest level. */
    private void updateRound(Dispute dispute, String sql, @Nullable Object... values) {
        jdbc.sql(sql)
                .params(values)
                .param(dispute.id())
                .param(dispute.round().rung())
                .update();
    }
}
