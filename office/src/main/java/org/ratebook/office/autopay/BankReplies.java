package org.ratebook.office.autopay;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.nacha.BankEntry;
import org.ratebook.formats.nacha.BankNotice;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentListener;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.web.Show;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Acts on returns and notices of change. Each is matched by its original trace number, to one of the office's debits or
 * to a payment that was imported under that id. A return that comes before its payment waits, and reverses it on arrival.
 */
@Service
public class BankReplies implements PaymentListener {
    private final SqlClient jdbc;
    private final Payments payments;
    private final Accounts accounts;
    private final Authorizations authorizations;
    private final ChangeLog changes;
    private final ActingUser user;

    /** A payment, with the authorization that it was debited under if the office wrote it. */
    private record Original(long paymentId, @Nullable Long authorizationId) {}

    private record Outcome(boolean applied, String words) {}

    BankReplies(
            SqlClient jdbc,
            Payments payments,
            Accounts accounts,
            Authorizations authorizations,
            ChangeLog changes,
            ActingUser user) {
        this.jdbc = jdbc;
        this.payments = payments;
        this.accounts = accounts;
        this.authorizations = authorizations;
        this.changes = changes;
        this.user = user;
    }

    /** Empty for one that was received before. */
    public Optional<BankReply> receive(BankEntry entry, BankNotice notice) {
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
                        notice.reason())
                .map(id -> apply(get(id), notice));
    }

    @Override
    public void posted(List<Payment> posted) {
        jdbc.sql(BankReply.SELECT
                        + "where r.original_trace = any(?) and r.payment_id is null and r.code like 'R%' order by r.id")
                .param(posted.stream().map(Payment::reference).toArray(String[]::new))
                .query(BankReply.class)
                .list()
                .forEach(waiting -> apply(waiting, new BankNotice.Return(waiting.code(), waiting.originalTrace())));
    }

    /** Those that wait for staff come first. */
    public Paged<BankReply> page(Paging paging) {
        return paging.fetch(
                jdbc.sql(
                        BankReply.SELECT
                                + "order by (not r.applied and r.settled_by is null) desc, r.id desc limit :limit offset :offset"),
                BankReply.class);
    }

    long countWaiting() {
        return jdbc.one(Long.class, "select count(*) from bank_reply where not applied and settled_by is null");
    }

    @Transactional
    public BankReply settle(long id) {
        BankReply reply = get(id);
        if (reply.waiting()) {
            jdbc.update("update bank_reply set settled_by = ? where id = ?", user.name(), id);
            changes.record("bank-reply", reply.originalTrace(), "Dealt with " + reply.code() + " by hand");
        }
        return get(id);
    }

    private BankReply get(long id) {
        return jdbc.find(BankReply.class, BankReply.SELECT + "where r.id = ?", id)
                .orElseThrow(() -> new NotFound("Return or correction " + id));
    }

    private BankReply apply(BankReply reply, BankNotice notice) {
        Optional<Original> original = jdbc.find(
                        Original.class,
                        "select payment_id, authorization_id from debit where trace = ? order by id desc limit 1",
                        reply.originalTrace())
                .or(() -> payments.find(reply.originalTrace()).map(payment -> new Original(payment.id(), null)));
        Outcome outcome = notice instanceof BankNotice.Change change
                ? correct(change, original)
                : original.map(found -> reverse(reply, (BankNotice.Return) notice, found))
                        .orElse(
                                new Outcome(
                                        false,
                                        "No payment has this trace number. One that is posted under it later will be reversed."));
        jdbc.sql("update bank_reply set payment_id = ?, applied = ?, outcome = ? where id = ?")
                .params(Arrays.<@Nullable Object>asList(
                        original.map(Original::paymentId).orElse(null), outcome.applied(), outcome.words(), reply.id()))
                .update();
        return get(reply.id());
    }

    private Outcome reverse(BankReply reply, BankNotice.Return returned, Original original) {
        Payment payment = payments.get(original.paymentId());
        if (!payment.amount().equals(reply.amount()) || payment.method() == PaymentMethod.CASH) {
            return new Outcome(
                    false,
                    "The payment is " + Show.money(payment.amount()) + " by " + Words.of(payment.method())
                            + ", so it was not reversed. Ask the bank.");
        }
        String why = reply.code() + " " + reply.reason();
        LocalDate date = reply.date().isAfter(payment.date()) ? reply.date() : payment.date();
        payments.reverse(payment.id(), date, ReversalCause.RETURNED, why);
        boolean ends = returned.endsAuthorization()
                && authorizations
                        .inForce(payment.accountId())
                        .filter(current -> Objects.equals(current.id(), original.authorizationId()))
                        .isPresent();
        if (ends) {
            authorizations.end(accounts.get(payment.accountId()), why, date);
        }
        if (payment.reversalCause() == ReversalCause.MISTAKE) {
            return new Outcome(
                    false,
                    "The payment was reversed as a mistake, yet the bank had it. Check that the bill is not debited again.");
        }
        return new Outcome(
                true,
                (payment.reversedOn() == null ? "Payment reversed." : "The payment was already reversed.")
                        + (ends ? " Autopay ended." : ""));
    }

    private Outcome correct(BankNotice.Change change, Optional<Original> original) {
        Long authorizationId = original.map(Original::authorizationId).orElse(null);
        if (authorizationId == null) {
            return new Outcome(false, "None of the office's debits has this trace number.");
        }
        Account account =
                accounts.get(payments.get(original.orElseThrow().paymentId()).accountId());
        try {
            return new Outcome(
                    true,
                    authorizations.correct(authorizationId, account, change)
                            ? "Bank numbers corrected."
                            : "That authorization has ended, so nothing needed correcting.");
        } catch (Refusal refusal) {
            return new Outcome(
                    false,
                    "Not applied. " + refusal.problems().get(0).cause()
                            + " Record a new authorization if one is needed.");
        }
    }
}
