package org.ratebook.office.autopay;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratebook.formats.nacha.BankAccount;
import org.ratebook.formats.nacha.BankNotice;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.autopay.rules.BankKeys;
import org.ratebook.office.autopay.rules.BankNumberCipher;
import org.ratebook.office.autopay.sql.AuthorizationStore;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.mail.Mail;
import org.ratebook.office.platform.mail.Outbox;
import org.ratebook.office.platform.web.Show;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Records and ends authorizations. An account has at most one in force. Callers decide who may act on the account. */
@Service
public class Authorizations {
    private final AuthorizationStore store;
    private final BankKeys keys;
    private final Ledger ledger;
    private final ChangeLog changes;
    private final Outbox outbox;

    Authorizations(AuthorizationStore store, BankKeys keys, Ledger ledger, ChangeLog changes, Outbox outbox) {
        this.store = store;
        this.keys = keys;
        this.ledger = ledger;
        this.changes = changes;
        this.outbox = outbox;
    }

    public Optional<Authorization> inForce(long accountId) {
        return store.of(accountId).stream()
                .filter(authorization -> authorization.endedOn() == null)
                .findFirst();
    }

    /**
     * Replaces any authorization in force, and sends a copy to the account's e-mail address.
     *
     * @param evidence such as "Signed form, file 12" or "Portal, signed in as ann@example.org"
     */
    @Transactional
    public Authorization record(Account account, NewAuthorization given, String evidence, LocalDate on) {
        BankAccount numbers = given.checked();
        byte[] sealed = keys.cipherForSealing().seal(numbers, account.id());
        ledger.lock(List.of(account.id()));
        store.end(account.id(), "Replaced by a new authorization", on);
        Authorization recorded = store.add(account.id(), given, sealed, numbers.masked(), on, evidence);
        changes.record("account", account.number(), "Set up autopay: " + recorded.masked());
        mail(
                account,
                "debit-begun:" + recorded.id(),
                "Autopay is set up",
                "Bills that fall due from " + Show.date(on) + " will be paid from this bank account: "
                        + recorded.masked() + "."
                        + (given.most() == null
                                ? ""
                                : " A bill of over " + Show.money(given.most()) + " is left for you to pay.")
                        + "\n\nYou agreed to this:\n" + recorded.wording());
        return recorded;
    }

    /** A debit already in a file still goes through. Does nothing if no authorization is in force. */
    @Transactional
    public void end(Account account, String reason, LocalDate on) {
        ledger.lock(List.of(account.id()));
        store.end(account.id(), reason, on).ifPresent(ended -> {
            changes.record("account", account.number(), "Ended autopay: " + reason);
            mail(
                    account,
                    "debit-ended:" + ended.id(),
                    "Autopay has ended",
                    "Your bills will no longer be paid from this bank account: " + ended.masked()
                            + ". Please pay them in another way.");
        });
    }

    /** Applies a notice of change. Returns false, changing nothing, if the authorization has ended. */
    boolean correct(long id, Account account, BankNotice.Change change) {
        ledger.lock(List.of(account.id()));
        Optional<byte[]> sealed = store.sealedNumbersInForce(id);
        sealed.ifPresent(old -> {
            BankNumberCipher cipher = keys.cipher();
            BankAccount numbers = change.applyTo(cipher.open(old, account.id()));
            store.setNumbers(id, cipher.seal(numbers, account.id()), numbers.masked());
            changes.record(
                    "account",
                    account.number(),
                    "The bank corrected autopay (" + change.code() + "): " + numbers.masked());
        });
        return sealed.isPresent();
    }

    private void mail(Account account, String key, String subject, String text) {
        if (account.email() != null) {
            outbox.send(new Mail(key, account.email(), subject + " for account " + account.number(), text, List.of()));
        }
    }
}
