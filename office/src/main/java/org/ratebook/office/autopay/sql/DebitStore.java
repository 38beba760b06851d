package org.ratebook.office.autopay.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.formats.nacha.BankEntry;
import org.ratebook.formats.nacha.BankNotice;
import org.ratebook.formats.nacha.BankingDays;
import org.ratebook.formats.nacha.DebitFile;
import org.ratebook.office.autopay.BankReply;
import org.ratebook.office.autopay.Debit;
import org.ratebook.office.autopay.DueDebit;
import org.ratebook.office.autopay.WrittenDebitFile;
import org.ratebook.office.autopay.rules.DebitDays;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The bills due to be debited, debit files and their debits, and the bank's returns and notices of change. */
@Component
public record DebitStore(SqlClient jdbc, Copy copy, ActingUser user) {
    /** A debit with its sequence number, from which its trace number comes, and its payment's reference. */
    public record Numbered(long id, String reference, DueDebit bill, DebitFile.Debit entry) {}

    /** A debit long after the due date would surprise the customer. */
    private static final int DAYS_OVERDUE = 30;

    private static final String FILES =
            "select id, written_on, effective, debits, total, written_by, withdrawn_on from debit_file ";

    private static final String DEBITS = """
            select d.file_id, d.trace, a.account, z.holder, d.bill_id, d.payment_id, p.date, d.amount, r.reason as reversal
            from debit d
            join debit_authorization z on z.id = d.authorization_id
            join accounts_account a using (account_id)
            join payments_payment p on p.id = d.payment_id
            left join payments_reversal r on r.payment_id = d.payment_id
            """;

    private static final String DUE = """
            select b.id as bill_id, b.entry_id, b.account_id, a.account, z.id as authorization_id, z.holder,
                   z.entry_class, z.masked, b.due, b.total as amount, z.most, null as obstacle
            from billing_standing_bill b
            join debit_authorization z on z.account_id = b.account_id and z.ended_on is null and z.given_on <= b.due
            join accounts_account a on a.account_id = b.account_id
            where b.due between :earliest and :latest
              and b.presented <= case z.entry_class when 'ppd' then :noticeBy::date else :effective end
              and not exists (select from debit d where d.bill_id = b.id and not d.withdrawn)
              and not exists (select from debit_skip s where s.bill_id = b.id)
              and ((select balance from ledger_account_balance where account_id = b.account_id) > 0 or b.has_notes)
            """;

    /** A payment, with the authorization that it was debited under if the office wrote it. */
    public record Original(long paymentId, @Nullable Long authorizationId) {}

    private static final String REPLIES = """
            select r.*, a.account from bank_reply r
            left join payments_payment p on p.id = r.payment_id
            left join accounts_account a using (account_id)
            """;

    public WrittenDebitFile file(long id) {
        return jdbc.find(WrittenDebitFile.class, FILES + "where id = ?", id)
                .orElseThrow(() -> new NotFound("Debit file " + id));
    }

    public Paged<WrittenDebitFile> files(Paging paging) {
        return paging.fetch(jdbc.sql(FILES + "order by id desc limit :limit offset :offset"), WrittenDebitFile.class);
    }

    public byte[] sealedFile(long id) {
        return jdbc.one(byte[].class, "select sealed from debit_file where id = ?", id);
    }

    public int countFilesWritten(LocalDate on) {
        return jdbc.one(Integer.class, "select count(*) from debit_file where written_on = ?", on);
    }

    public long addFile(DebitFile file, Money total, byte[] sealed) {
        return jdbc.one(
                Long.class,
                "insert into debit_file (written_on, effective, debits, total, written_by, sealed) values (?, ?, ?, ?, ?, ?) returning id",
                file.created().toLocalDate(),
                file.effective(),
                file.debits().size(),
                total,
                user.name(),
                sealed);
    }

    /** Whether the bank has returned or corrected any of a file's debits. */
    public boolean isAnswered(long id) {
        return jdbc.one(Boolean.class, """
                        select exists (select from debit d where d.file_id = ? and (
                            exists (select from bank_reply r where r.original_trace = d.trace and r.payment_id = d.payment_id)
                            or exists (select from payments_reversal r where r.payment_id = d.payment_id and r.cause = 'returned')))""", id);
    }

    /** Returns the ids of the debits' payments. */
    public List<Long> withdrawDebits(long fileId) {
        return jdbc.list(
                Long.class, "update debit set withdrawn = true where file_id = ? returning payment_id", fileId);
    }

    public void withdrawFile(long id, LocalDate on) {
        jdbc.update("update debit_file set withdrawn_on = ? where id = ?", on, id);
    }

    public Paged<Debit> inFile(long id, Paging paging) {
        return paging.fetch(
                jdbc.sql(DEBITS + "where d.file_id = :id order by d.id limit :limit offset :offset")
                        .param("id", file(id).id()),
                Debit.class);
    }

    public Paged<Debit> ofAccount(long accountId, Paging paging) {
        return paging.fetch(
                jdbc.sql(DEBITS + "where z.account_id = :id order by d.id desc limit :limit offset :offset")
                        .param("id", accountId),
                Debit.class);
    }

    public long nextId() {
        return jdbc.one(Long.class, "select coalesce(max(id), 0) + 1 from debit");
    }

    public Set<String> referencesInUse(String[] references) {
        return jdbc.sql("""
                            select reference from payments_payment where reference = any(:references)
                            union select original_trace from bank_reply where original_trace = any(:references)""").param("references", references).query(String.class).set();
    }

    public void addDebits(long fileId, List<Numbered> debits, Map<String, Long> paymentIds) {
        copy.into(
                "debit (id, file_id, authorization_id, bill_id, payment_id, trace, amount)",
                debits,
                (debit, row) -> row.add(debit.id())
                        .add(fileId)
                        .add(debit.bill().authorizationId())
                        .add(debit.bill().billId())
                        .add(paymentIds.get(debit.reference()))
                        .add(debit.entry().trace())
                        .add(debit.bill().amount()));
    }

    public boolean isDebited(long billId) {
        return jdbc.one(Boolean.class, "select exists (select from debit where bill_id = ? and not withdrawn)", billId);
    }

    /** False if the bill was already skipped. */
    public boolean skip(long billId) {
        return jdbc.update("insert into debit_skip values (?) on conflict do nothing", billId) > 0;
    }

    /** The bills that may be debited on a day. Each amount is the bill's total, whatever has been paid. */
    public List<DueDebit> due(LocalDate effective) {
        return dueQuery(DUE + "order by b.id", effective).query(DueDebit.class).list();
    }

    public List<DueDebit> dueWithinAYear(long accountId, LocalDate today) {
        return dueQuery(DUE + "and b.account_id = :account order by b.id", today.plusYears(1))
                .param("earliest", BankingDays.after(today).minusDays(DAYS_OVERDUE))
                .param("account", accountId)
                .query(DueDebit.class)
                .list();
    }

    private JdbcClient.StatementSpec dueQuery(String sql, LocalDate effective) {
        return jdbc.sql(sql)
                .param("earliest", effective.minusDays(DAYS_OVERDUE))
                .param("latest", DebitDays.lastDueDate(effective))
                .param("noticeBy", effective.minusDays(DebitDays.DAYS_OF_NOTICE))
                .param("effective", effective);
    }

    public BankReply reply(long id) {
        return jdbc.find(BankReply.class, REPLIES + "where r.id = ?", id)
                .orElseThrow(() -> new NotFound("Return or correction " + id));
    }

    /** Replies that wait for staff come first. */
    public Paged<BankReply> replies(Paging paging) {
        return paging.fetch(
                jdbc.sql(
                        REPLIES
                                + "order by (not r.applied and r.settled_by is null) desc, r.id desc limit :limit offset :offset"),
                BankReply.class);
    }

    public long countWaitingReplies() {
        return jdbc.one(Long.class, "select count(*) from bank_reply where not applied and settled_by is null");
    }

    public Optional<Long> addReply(BankEntry entry, BankNotice notice) {
        return jdbc.find(
                Long.class,
                """
                        insert into bank_reply (code, original_trace, trace, date, name, amount, reason) values (?, ?, ?, ?, ?, ?, ?)
                        on conflict do nothing returning id""",
                notice.code(),
                notice.originalTrace(),
                entry.trace(),
                entry.date(),
                entry.name(),
                entry.amount(),
                notice.reason());
    }

    public List<BankReply> unmatchedReturns(String[] traces) {
        return jdbc.sql(REPLIES
                        + "where r.original_trace = any(?) and r.payment_id is null and r.code like 'R%' order by r.id")
                .param(traces)
                .query(BankReply.class)
                .list();
    }

    public Optional<Original> debitWithTrace(String trace) {
        return jdbc.find(
                Original.class,
                "select payment_id, authorization_id from debit where trace = ? order by id desc limit 1",
                trace);
    }

    public void setOutcome(long id, @Nullable Long paymentId, boolean applied, String outcome) {
        jdbc.update(
                "update bank_reply set payment_id = ?, applied = ?, outcome = ? where id = ?",
                paymentId,
                applied,
                outcome,
                id);
    }

    public void settleReply(long id) {
        jdbc.update("update bank_reply set settled_by = ? where id = ?", user.name(), id);
    }
}
