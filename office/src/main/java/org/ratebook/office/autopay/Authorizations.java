package org.ratebook.office.autopay;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.formats.nacha.BankAccount;
import org.ratebook.formats.nacha.BankNotice;
import org.ratebook.formats.nacha.DebitFile;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.autopay.rules.BankKeys;
import org.ratebook.office.autopay.rules.BankNumberCipher;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.mail.Mail;
import org.ratebook.office.platform.mail.Outbox;
import org.ratebook.office.platform.web.Show;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Records and ends authorizations. An account has at most one in force. Callers decide who may act on the account. */
@Service
public class Authorizations {
    private final SqlClient jdbc;
    private final BankKeys keys;
    private final AutopaySettings settings;
    private final Ledger ledger;
    private final ChangeLog changes;
    private final Outbox outbox;
    private final ActingUser user;
    private final OfficeClock clock;

    Authorizations(
            SqlClient jdbc,
            BankKeys keys,
            AutopaySettings settings,
            Ledger ledger,
            ChangeLog changes,
            Outbox outbox,
            ActingUser user,
            OfficeClock clock) {
        this.jdbc = jdbc;
        this.keys = keys;
        this.settings = settings;
        this.ledger = ledger;
        this.changes = changes;
        this.outbox = outbox;
        this.user = user;
        this.clock = clock;
    }

    public Optional<Authorization> inForce(long accountId) {
        return of(accountId).stream()
                .filter(authorization -> authorization.endedOn() == null)
                .findFirst();
    }

    /** Newest first, ended ones included. */
    public List<Authorization> of(long accountId) {
        return jdbc.list(
                Authorization.class,
                "select * from debit_authorization where account_id = ? order by id desc",
                accountId);
    }

    /**
     * Replaces any that is in force, and sends a copy to the account's e-mail address.
     *
     * @param evidence such as "Signed form, file 12" or "Portal, signed in as ann@example.org"
     */
    @Transactional
    public Authorization record(Account account, NewAuthorization given, String evidence, LocalDate on) {
        BankAccount numbers = given.checked();
        byte[] sealed = keys.vaultForSealing().seal(numbers, account.id());
        ledger.lock(List.of(account.id()));
        close(account.id(), "Replaced by a new authorization", on);
        Authorization recorded = jdbc.sql("""
                        insert into debit_authorization
                            (account_id, holder, entry_class, sealed, masked, most, given_on, evidence, wording, recorded_by, recorded_at)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) returning *""")
                .params(Arrays.<@Nullable Object>asList(
                        account.id(),
                        given.holder(),
                        given.business() ? DebitFile.EntryClass.CCD : DebitFile.EntryClass.PPD,
                        sealed,
                        numbers.masked(),
                        given.most(),
                        on,
                        evidence,
                        settings.wording(),
                        user.name(),
                        clock.now()))
                .query(Authorization.class)
                .single();
        changes.record("account", account.number(), "Set up autopay: " + recorded.masked());
        tell(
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

    /** A debit that is already in a file still goes through. With none in force, this does nothing. */
    @Transactional
    public void end(Account account, String reason, LocalDate on) {
        ledger.lock(List.of(account.id()));
        close(account.id(), reason, on).ifPresent(ended -> {
            changes.record("account", account.number(), "Ended autopay: " + reason);
            tell(
                    account,
                    "debit-ended:" + ended.id(),
                    "Autopay has ended",
                    "Your bills will no longer be paid from this bank account: " + ended.masked()
                            + ". Please pay them in another way.");
        });
    }

    /** Applies a bank's correction, if the authorization is still in force; says whether it was. */
    boolean correct(long id, Account account, BankNotice.Change change) {
        ledger.lock(List.of(account.id()));
        Optional<byte[]> sealed = jdbc.sql("select sealed from debit_authorization where id = ? and ended_on is null")
                .param(id)
                .query((row, index) -> row.getBytes(1))
                .optional();
        sealed.ifPresent(old -> {
            BankNumberCipher cipher = keys.vault();
            BankAccount numbers = change.applyTo(cipher.open(old, account.id()));
            jdbc.update(
                    "update debit_authorization set sealed = ?, masked = ? where id = ?",
                    cipher.seal(numbers, account.id()),
                    numbers.masked(),
                    id);
            changes.record(
                    "account",
                    account.number(),
                    "The bank corrected autopay (" + change.code() + "): " + numbers.masked());
        });
        return sealed.isPresent();
    }

    private Optional<Authorization> close(long accountId, String reason, LocalDate on) {
        return jdbc.find(
                Authorization.class,
                "update debit_authorization set ended_on = greatest(?, given_on), end_reason = ? where account_id = ? and ended_on is null returning *",
                on,
                reason,
                accountId);
    }

    private void tell(Account account, String key, String subject, String text) {
        if (account.email() != null) {
            outbox.send(new Mail(key, account.email(), subject + " for account " + account.number(), text, List.of()));
        }
    }
}
