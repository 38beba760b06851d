package org.ratebook.office.autopay;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.nacha.DebitFile;
import org.ratebook.office.autopay.files.PrivateFiles;
import org.ratebook.office.autopay.rules.BankKeys;
import org.ratebook.office.autopay.rules.BankNumberCipher;
import org.ratebook.office.autopay.sql.DebitStore;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.Change;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Locks;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The debit files that were written. Each is stored encrypted, so that an exact copy can be downloaded again. */
@Service
public class DebitFiles {
    private static final String LOGGED_AS = "debit-file";

    private final DebitStore store;
    private final Locks locks;
    private final BankKeys keys;
    private final Payments payments;
    private final ChangeLog changes;

    DebitFiles(DebitStore store, Locks locks, BankKeys keys, Payments payments, ChangeLog changes) {
        this.store = store;
        this.locks = locks;
        this.keys = keys;
        this.payments = payments;
        this.changes = changes;
    }

    public WrittenDebitFile get(long id) {
        return store.file(id);
    }

    /** Saves a file for the bank, readable only by its owner. An existing file is never overwritten. */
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

    /** This is the only way that bank numbers leave the office, so every call is logged. */
    public byte[] content(long id) {
        if (get(id).withdrawnOn() != null) {
            throw new Refusal("Debit file " + id + " was withdrawn, and must not go to the bank.", "Write a new one.");
        }
        byte[] content = keys.cipher().open(store.sealedFile(id), LOGGED_AS);
        changes.record(LOGGED_AS, Long.toString(id), "Took a copy for the bank");
        return content;
    }

    /** For a file that the bank never took. Its payments are reversed with no fee, and its bills are due again. */
    @Transactional
    public WrittenDebitFile withdraw(long id, String reason, LocalDate on) {
        locks.hold("debit-file");
        WrittenDebitFile file = get(id);
        if (file.withdrawnOn() != null) {
            return file;
        }
        if (store.isAnswered(id)) {
            throw new Refusal(
                    "The bank has answered a debit in this file, so it took the file.",
                    "Reverse or refund single payments instead.");
        }
        LocalDate date = on.isAfter(file.effective()) ? on : file.effective();
        store.withdrawDebits(id)
                .forEach(paymentId ->
                        payments.reverse(paymentId, date, ReversalCause.MISTAKE, "Debit file withdrawn: " + reason));
        store.withdrawFile(id, on);
        changes.record(LOGGED_AS, Long.toString(id), "Withdrew the file: " + reason);
        return get(id);
    }

    WrittenDebitFile add(DebitFile file, BankNumberCipher cipher) {
        Money total = file.debits().stream().map(DebitFile.Debit::amount).reduce(Money.ZERO, Money::plus);
        long id = store.addFile(file, total, cipher.seal(file.bytes(), LOGGED_AS));
        changes.record(
                LOGGED_AS,
                Long.toString(id),
                "Wrote " + Words.count(file.debits().size(), "debit") + " for " + total);
        return get(id);
    }

    public Paged<Change> history(long id) {
        return changes.about(LOGGED_AS, Long.toString(id), Paging.first(Paging.USUAL_SIZE));
    }
}
