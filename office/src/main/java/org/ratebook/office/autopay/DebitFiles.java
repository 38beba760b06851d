package org.ratebook.office.autopay;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Objects;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.nacha.DebitFile;
import org.ratebook.office.autopay.files.PrivateFiles;
import org.ratebook.office.autopay.rules.BankKeys;
import org.ratebook.office.autopay.rules.BankNumberCipher;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.Change;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Locks;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The debit files that were written. Each is kept sealed, so that it can be had again byte for byte. */
@Service
public class DebitFiles {
    private static final String LOGGED_AS = "debit-file";

    private final SqlClient jdbc;
    private final Locks locks;
    private final BankKeys keys;
    private final Payments payments;
    private final ChangeLog changes;
    private final ActingUser user;

    DebitFiles(SqlClient jdbc, Locks locks, BankKeys keys, Payments payments, ChangeLog changes, ActingUser user) {
        this.jdbc = jdbc;
        this.locks = locks;
        this.keys = keys;
        this.payments = payments;
        this.changes = changes;
        this.user = user;
    }

    public WrittenDebitFile get(long id) {
        return jdbc.find(WrittenDebitFile.class, WrittenDebitFile.SELECT + "where id = ?", id)
                .orElseThrow(() -> new NotFound("Debit file " + id));
    }

    /** Saves a file for the bank where only its owner can read it, and never over another. */
    public void save(long id, Path path) {
        try {
            PrivateFiles.create(path, content(id));
        } catch (IOException failure) {
            throw new Refusal(new Problem(
                    path.toString(),
                    "debit file " + id + " cannot be saved there ("
                            + failure.getClass().getSimpleName() + ")",
                    "The office keeps it. Save it under a new name with --again " + id + "."));
        }
    }

    /** The only way that bank numbers leave the office, so each time is on record. */
    public byte[] content(long id) {
        if (get(id).withdrawnOn() != null) {
            throw new Refusal("Debit file " + id + " was withdrawn, and must not go to the bank.", "Write a new one.");
        }
        byte[] sealed = jdbc.sql("select sealed from debit_file where id = ?")
                .param(id)
                .query((row, index) -> row.getBytes(1))
                .single();
        byte[] content = keys.vault().open(sealed, LOGGED_AS);
        changes.record(LOGGED_AS, Long.toString(id), "Took a copy for the bank");
        return content;
    }

    /** For a file that the bank never took: its payments are reversed, with no fee, and its bills are due for debit again. */
    @Transactional
    public WrittenDebitFile withdraw(long id, String reason, LocalDate on) {
        locks.hold("debit-file");
        WrittenDebitFile file = get(id);
        if (file.withdrawnOn() != null) {
            return file;
        }
        boolean answered = jdbc.one(Boolean.class, """
                        select exists (select from debit d where d.file_id = ? and (
                            exists (select from bank_reply r where r.original_trace = d.trace and r.payment_id = d.payment_id)
                            or exists (select from payments_reversal r where r.payment_id = d.payment_id and r.cause = 'returned')))""", id);
        if (answered) {
            throw new Refusal(
                    "The bank has answered a debit in this file, so it took the file.",
                    "Reverse or refund single payments instead.");
        }
        LocalDate date = on.isAfter(file.effective()) ? on : file.effective();
        jdbc.list(Long.class, "update debit set withdrawn = true where file_id = ? returning payment_id", id)
                .forEach(paymentId -> payments.reverse(
                        Objects.requireNonNull(paymentId),
                        date,
                        ReversalCause.MISTAKE,
                        "Debit file withdrawn: " + reason));
        jdbc.update("update debit_file set withdrawn_on = ? where id = ?", on, id);
        changes.record(LOGGED_AS, Long.toString(id), "Withdrew the file: " + reason);
        return get(id);
    }

    WrittenDebitFile add(DebitFile file, BankNumberCipher cipher) {
        Money total = file.debits().stream().map(DebitFile.Debit::amount).reduce(Money.ZERO, Money::plus);
        long id = jdbc.one(
                Long.class,
                "insert into debit_file (written_on, effective, debits, total, written_by, sealed) values (?, ?, ?, ?, ?, ?) returning id",
                file.created().toLocalDate(),
                file.effective(),
                file.debits().size(),
                total,
                user.name(),
                cipher.seal(file.bytes(), LOGGED_AS));
        changes.record(
                LOGGED_AS,
                Long.toString(id),
                "Wrote " + Words.count(file.debits().size(), "debit") + " for " + total);
        return get(id);
    }

    public Paged<WrittenDebitFile> newest(Paging paging) {
        return paging.fetch(
                jdbc.sql(WrittenDebitFile.SELECT + "order by id desc limit :limit offset :offset"),
                WrittenDebitFile.class);
    }

    public Paged<Debit> debitsIn(long id, Paging paging) {
        return paging.fetch(
                jdbc.sql(Debit.SELECT + "where d.file_id = :id order by d.id limit :limit offset :offset")
                        .param("id", get(id).id()),
                Debit.class);
    }

    public Paged<Debit> debitsOf(long accountId, Paging paging) {
        return paging.fetch(
                jdbc.sql(Debit.SELECT + "where z.account_id = :id order by d.id desc limit :limit offset :offset")
                        .param("id", accountId),
                Debit.class);
    }

    public Paged<Change> history(long id) {
        return changes.about(LOGGED_AS, Long.toString(id), Paging.first(Paging.USUAL_SIZE));
    }
}
