package org.ratebook.office.payments.sql;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** Payments, their reversals, and refunds. */
@Component
public record PaymentStore(SqlClient jdbc, Copy copy) {
    private static final String SELECT = """
            select p.*, a.account, a.name,
                   r.date as reversed_on, r.cause as reversal_cause, r.reason as reversal_reason
            from payment p
            join accounts_account a using (account_id)
            left join payment_reversal r on r.payment_id = p.id
            """;

    private static final String NEWEST = " order by p.date desc, p.id desc limit :limit offset :offset";

    public Payment get(long id) {
        return jdbc.find(Payment.class, SELECT + "where p.id = ?", id).orElseThrow(() -> new NotFound("Payment " + id));
    }

    public Paged<Payment> ofAccount(long accountId, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "where p.account_id = :id" + NEWEST).param("id", accountId), Payment.class);
    }

    public Paged<Payment> through(@Nullable LocalDate date, Paging paging) {
        LocalDate last = date == null ? LocalDate.MAX : date;
        return paging.fetch(jdbc.sql(SELECT + "where p.date <= :last" + NEWEST).param("last", last), Payment.class);
    }

    public Paged<Payment> inDrawer(long drawerId, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "where p.drawer_id = :id" + NEWEST).param("id", drawerId), Payment.class);
    }

    public Payment postedAs(long entryId) {
        return jdbc.find(Payment.class, SELECT + "where p.entry_id = ?", entryId)
                .orElseThrow(() -> new NotFound("A payment for ledger entry " + entryId));
    }

    /** The payments most recently made or reversed. */
    public List<Payment> lastChanged(long accountId, int limit) {
        return jdbc.list(
                Payment.class,
                SELECT + "where p.account_id = ? order by coalesce(r.date, p.date) desc, p.id desc limit ?",
                accountId,
                limit);
    }

    public List<Payment> withReferences(List<String> references) {
        return jdbc.sql(SELECT + "where p.reference = any(:references) order by p.id")
                .param("references", references.toArray(String[]::new))
                .query(Payment.class)
                .list();
    }

    public void insert(List<NewPayment> payments, List<Long> entryIds, String takenBy) {
        copy.into(
                "payment (entry_id, reference, account_id, date, amount, method, source, memo, drawer_id, tendered,"
                        + " held_in, taken_by)",
                IntStream.range(0, payments.size()).boxed().toList(),
                (position, row) -> {
                    NewPayment payment = payments.get(position);
                    GlAccount heldIn = payment.purpose().heldIn();
                    row.add(entryIds.get(position))
                            .add(payment.reference())
                            .add(payment.accountId())
                            .add(payment.date())
                            .add(payment.amount())
                            .add(payment.method())
                            .add(payment.origin().source())
                            .add(payment.origin().memo())
                            .add(payment.origin().drawerId())
                            .add(payment.origin().tendered())
                            .add(heldIn == null ? null : heldIn.path())
                            .add(takenBy);
                });
    }

    public void insertReversal(long id, long entryId, LocalDate date, ReversalCause cause, String reason, String by) {
        jdbc.update("""
                        insert into payment_reversal (payment_id, entry_id, date, cause, reason, reversed_by)
                        values (?, ?, ?, ?, ?, ?)""", id, entryId, date, cause, reason, by);
    }

    public void insertRefund(long entryId, @Nullable Long drawerId, PaymentMethod method, String by) {
        jdbc.update("""
                insert into refund (entry_id, drawer_id, method, made_by)
                values (?, ?, ?, ?)""", entryId, drawerId, method, by);
    }

    /**
     * By position in the list, the reference of each stored payment that differs from a sent one only in leading zeros.
     */
    public Map<Integer, String> sameButForZeros(List<NewPayment> sent) {
        Map<Integer, String> found = new LinkedHashMap<>();
        jdbc.sql("""
                        select listed.position, p.reference
                        from unnest(:ids::text[], :accounts::bigint[], :dates::date[], :cents::bigint[])
                            with ordinality as listed (id, account_id, date, cents, position)
                        cross join lateral (
                            select reference from payment
                            where account_id = listed.account_id and date = listed.date and amount * 100 = listed.cents
                              and ltrim(reference, '0') = ltrim(listed.id, '0')
                            order by reference <> listed.id limit 1) p
                        where p.reference <> listed.id""")
                .param("ids", sent.stream().map(NewPayment::reference).toArray(String[]::new))
                .param(
                        "accounts",
                        sent.stream().mapToLong(NewPayment::accountId).toArray())
                .param("dates", sent.stream().map(NewPayment::date).toArray(LocalDate[]::new))
                .param(
                        "cents",
                        sent.stream().mapToLong(each -> each.amount().cents()).toArray())
                .query((RowCallbackHandler) row -> found.put(row.getInt(1) - 1, row.getString(2)));
        return found;
    }
}
