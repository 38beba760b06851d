package org.ratebook.office.payments;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.LedgerEntry;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.payments.sql.PaymentStore;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.changes.ChangeLog;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Pays back credit balances. Cash leaves the acting user's drawer at once; any other refund is posted as payable, for
 * the city's finance office to send.
 */
@Service
public class Refunds {
    private final PaymentStore store;
    private final Ledger ledger;
    private final Balances balances;
    private final Drawers drawers;
    private final ActingUser user;
    private final ChangeLog changes;

    Refunds(PaymentStore store, Ledger ledger, Balances balances, Drawers drawers, ActingUser user, ChangeLog changes) {
        this.store = store;
        this.ledger = ledger;
        this.balances = balances;
        this.drawers = drawers;
        this.user = user;
        this.changes = changes;
    }

    /** The credit that the account had on that day and that no later charge has used up. */
    public Money refundable(long accountId, LocalDate date) {
        return balances.on(accountId, date)
                .max(balances.of(accountId))
                .negated()
                .max(Money.ZERO);
    }

    @Transactional
    public LedgerEntry make(Account account, NewRefund refund, LocalDate today) {
        boolean cash = refund.method() == PaymentMethod.CASH;
        Long drawerId = cash ? drawers.lockOwn().map(Drawer::id).orElse(null) : null;
        ledger.lock(List.of(account.id()));
        String description = "Refund: " + refund.method().label() + ". " + refund.reason();
        Posting posting = Posting.of("refund:" + refund.reference(), EntryKind.REFUND, refund.date(), description)
                .account(account.id())
                .charge(cash ? GlAccount.CASH : GlAccount.REFUNDS_PAYABLE, refund.amount())
                .build();
        if (ledger.find(posting.key()).isPresent()) {
            return ledger.entry(ledger.post(posting));
        }

        Money credit = refundable(account.id(), refund.date());
        new MoneyChecks()
                .reference(refund.reference())
                .positive(refund.amount())
                .notAfter(refund.date(), today)
                .reason(refund.reason())
                .require(
                        refund.amount().cents() <= credit.cents(),
                        "amount",
                        "The account's credit is " + credit + ".",
                        "Refund no more than that. To give a credit first, make an adjustment.")
                .require(
                        !cash
                                || (drawerId != null
                                        && drawers.expected(drawerId).cash().cents()
                                                >= refund.amount().cents()),
                        "method",
                        "A cash refund needs that much cash in your open drawer.",
                        "Open a drawer with enough, or refund by check.")
                .refuseIfAny();
        long entryId = ledger.post(posting);
        store.insertRefund(entryId, drawerId, refund.method(), user.name());
        changes.record("account", account.number(), "Refunded " + refund.amount() + ": " + refund.reason());
        return ledger.entry(entryId);
    }
}
