package org.ratebook.office.disputes;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Finds disputes, their rounds and their approvals. */
@Component
public record DisputeQueries(
        SqlClient jdbc, Ledger ledger, ObjectProvider<BillCredits> otherCredits, AccountHistories histories) {
    private static final String SELECT = "select * from dispute_latest ";
    private static final String PAGE = " limit :limit offset :offset";
    private static final int CHARGES_OFFERED = 40;

    /** A charge that can be disputed. */
    public record Charge(long entryId, @Nullable Long billId, LocalDate date, String description, Money amount) {}

    /**
     * All that is known of a dispute on some day.
     *
     * @param stands the charge, less all that has been credited on it
     * @param withheld what the customer has not paid of it
     */
    public record Folder(
            Dispute dispute,
            DisputeStage stage,
            Money stands,
            Money withheld,
            List<DisputeRound> rounds,
            List<Approval> approvals) {
        public List<Approval> approvalsOf(DisputeRound round) {
            return approvals.stream()
                    .filter(approval -> approval.rung() == round.rung())
                    .toList();
        }
    }

    public Dispute get(long id) {
        return jdbc.find(Dispute.class, SELECT + "where id = ?", id).orElseThrow(() -> new NotFound("Dispute " + id));
    }

    public Folder folder(long id, LocalDate day) {
        Dispute dispute = get(id);
        return new Folder(
                dispute, dispute.stageOn(day), stands(dispute), withheld(dispute, day), rounds(id), approvals(id));
    }

    /** Newest first. */
    public Paged<Dispute> ofAccount(long accountId, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "where account_id = :id order by id desc" + PAGE)
                        .param("id", accountId),
                Dispute.class);
    }

    /** The account's latest charges that can be disputed, newest first. */
    public List<Charge> disputable(long accountId) {
        return charges(accountId, null, null);
    }

    /** What disputes have credited on a bill. */
    public Money creditedOn(long billId) {
        return jdbc.one(Money.class, """
                select coalesce(sum(r.credit), 0) from billing_bill b join dispute d using (entry_id) join dispute_round r on r.dispute_id = d.id
                where b.id = ? and r.answered_on is not null""", billId);
    }

    List<Charge> charges(long accountId, @Nullable Long billId, @Nullable Long entryId) {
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

    /** The open disputes: those that wait for the utility come first, the one that is due soonest at the top. */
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

    List<Dispute> ofEntry(long entryId) {
        return jdbc.list(Dispute.class, SELECT + "where entry_id = ? order by id", entryId);
    }

    /** The dispute, which nobody else can change until the transaction ends. */
    Dispute lock(long id) {
        ledger.lock(List.of(get(id).accountId()));
        return get(id);
    }

    public List<DisputeRound> rounds(long id) {
        return jdbc.list(DisputeRound.class, "select * from dispute_round where dispute_id = ? order by rung", id);
    }

    List<Approval> approvals(long id) {
        return jdbc.list(
                Approval.class, "select * from dispute_approval where dispute_id = ? order by rung, position", id);
    }

    public Money withheld(Dispute dispute, LocalDate day) {
        return withheld(dispute.accountId(), dispute.entryId(), day);
    }

    Money withheld(long accountId, long entryId, LocalDate day) {
        return histories.position(accountId, day).unpaidOf(ledger.entry(entryId).key());
    }

    public Money stands(Dispute dispute) {
        Long billId = dispute.billId();
        Money elsewhere = billId == null
                ? Money.ZERO
                : otherCredits.stream().map(credits -> credits.on(billId)).reduce(Money.ZERO, Money::plus);
        return dispute.billed().minus(credited(dispute)).minus(elsewhere).max(Money.ZERO);
    }

    /** What this and any earlier dispute of the same charge have credited. */
    Money credited(Dispute dispute) {
        return jdbc.one(Money.class, """
                select coalesce(sum(r.credit), 0) from dispute d join dispute_round r on r.dispute_id = d.id
                where d.entry_id = ? and r.answered_on is not null""", dispute.entryId());
    }

    /** Runs an update whose last parameters, after the values, are the dispute's id and its latest rung. */
    public void updateRound(Dispute dispute, String sql, @Nullable Object... values) {
        jdbc.sql(sql)
                .params(values)
                .param(dispute.id())
                .param(dispute.round().rung())
                .update();
    }
}
