package org.ratebook.office.autopay;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.nacha.BankEntry;
import org.ratebook.formats.nacha.BankNotice;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.autopay.sql.DebitStore;
import org.ratebook.office.autopay.sql.DebitStore.Original;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentListener;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.web.Show;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Applies returns and notices of change. Each is matched by its original trace number to one of the office's debits, or
 * to a payment imported under that id. A return that precedes its payment reverses it once it is posted.
 */
@Service
public class BankReplies implements PaymentListener {
    private final DebitStore store;
    private final Payments payments;
    private final Accounts accounts;
    private final Authorizations authorizations;
    private final ChangeLog changes;

    private record Outcome(boolean applied, String words) {}

    BankReplies(
            DebitStore store, Payments payments, Accounts accounts, Authorizations authorizations, ChangeLog changes) {
        this.store = store;
        this.payments = payments;
        this.accounts = accounts;
        this.authorizations = authorizations;
        this.changes = changes;
    }

    /** Returns empty for a reply that was received before. */
    public Optional<BankReply> receive(BankEntry entry, BankNotice notice) {
        return store.addReply(entry, notice).map(id -> apply(store.reply(id), notice));
    }

    @Override
    public void posted(List<Payment> posted) {
        store.unmatchedReturns(posted.stream().map(Payment::reference).toArray(String[]::new))
                .forEach(waiting -> apply(waiting, new BankNotice.Return(waiting.code(), waiting.originalTrace())));
    }

    @Transactional
    public BankReply settle(long id) {
        BankReply reply = store.reply(id);
        if (reply.waiting()) {
            store.settleReply(id);
            changes.record("bank-reply", reply.originalTrace(), "Dealt with " + reply.code() + " by hand");
        }
        return store.reply(id);
    }

    private BankReply apply(BankReply reply, BankNotice notice) {
        Optional<Original> original = store.debitWithTrace(reply.originalTrace())
                .or(() -> payments.find(reply.originalTrace()).map(payment -> new Original(payment.id(), null)));
        Outcome outcome = notice instanceof BankNotice.Change change
                ? correct(change, original)
                : original.map(found -> reverse(reply, (BankNotice.Return) notice, found))
                        .orElse(
                                new Outcome(
                                        false,
                                        "No payment has this trace number. One that is posted under it later will be reversed."));
        store.setOutcome(
                reply.id(), original.map(Original::paymentId).orElse(null), outcome.applied(), outcome.words());
        return store.reply(reply.id());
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
