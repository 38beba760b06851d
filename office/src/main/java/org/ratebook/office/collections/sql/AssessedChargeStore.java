package org.ratebook.office.collections.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.collections.AssessedCharges;
import org.ratebook.office.collections.AssessedCharges.Charge;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Fees and late charges with their calculations, and the returned payments that incur a fee. */
@Component
public record AssessedChargeStore(SqlClient jdbc, Copy copy) {
    private static final String SELECT = """
            select c.*, e.description, e.clause, e.amount,
                   exists (select from ledger_posted_entry r where r.reverses = e.id) as reversed
            from assessed_charge c join ledger_posted_entry e on e.id = c.entry_id
            """;
    private static final String PAGE = " limit :limit offset :offset";

    public record Returned(long paymentId, long accountId, LocalDate date) {}

    /** Newest first. */
    public Paged<Charge> of(long accountId, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "where c.account_id = :id order by c.day desc, c.entry_id desc" + PAGE)
                        .param("id", accountId),
                Charge.class);
    }

    public Charge get(long entryId) {
        return jdbc.find(Charge.class, SELECT + "where c.entry_id = ?", entryId)
                .orElseThrow(() -> new NotFound("Charge " + entryId));
    }

    public void insert(List<AssessedCharges.Draft> drafts, List<Long> entries) {
        copy.into(
                "assessed_charge (entry_id, account_id, day, name, late, discretionary, steps)",
                IntStream.range(0, drafts.size()).boxed().toList(),
                (index, row) -> {
                    AssessedCharges.Draft draft = drafts.get(index);
                    row.add(entries.get(index))
                            .add(draft.accountId())
                            .add(draft.day())
                            .add(draft.charge().id())
                            .add(draft.kind() == EntryKind.LATE_CHARGE)
                            .add(draft.charge().discretionary())
                            .add(draft.charge().steps().toArray(String[]::new));
                });
    }

    public void markWaived(long entryId, String reason, String by) {
        jdbc.update("update assessed_charge set waived_for = ?, waived_by = ? where entry_id = ?", reason, by, entryId);
    }

    public void markReplaced(long entryId) {
        jdbc.update("update assessed_charge set replaced = true where entry_id = ?", entryId);
    }

    /** The ledger entries of an event's fees. */
    public List<Long> entriesFor(long accountId, String occasion) {
        return jdbc.list(Long.class, """
                select id from ledger_posted_entry
                where account_id = ? and starts_with(key, ?)""", accountId, occasion + ":");
    }

    public List<Returned> unpricedThrough(LocalDate day) {
        return jdbc.list(Returned.class, """
                select u.payment_id, r.account_id, r.date
                from unpriced_return u join payments_reversal r using (payment_id)
                where r.date <= ?""", day);
    }

    /** False if the row was already gone. */
    public boolean deleteUnpriced(long paymentId) {
        return jdbc.update("delete from unpriced_return where payment_id = ?", paymentId) == 1;
    }

    public void insertUnpriced(long paymentId, @Nullable String reason) {
        jdbc.update("insert into unpriced_return values (?, ?)", paymentId, reason);
    }

    public long entryOfPayment(long paymentId) {
        return jdbc.one(Long.class, "select entry_id from payments_payment where id = ?", paymentId);
    }

    public List<Returned> returns(long[] accountIds) {
        return jdbc.list(Returned.class, """
                select payment_id, account_id, date from payments_reversal
                where account_id = any(?) and cause = 'returned'""", accountIds);
    }
}
