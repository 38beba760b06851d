package org.ratebook.office.collections.rules;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.billing.BillDraft;
import org.ratebook.office.billing.BillListener;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.collections.BadDebts;
import org.ratebook.office.collections.sql.BadDebtStore;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.AccountListener;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.LedgerEntry;
import org.ratebook.office.ledger.Posting;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Applies a credit to the debt that it was meant for, after that debt was transferred or written off. A payment to the
 * old account is forwarded to the account that took the debt, and a payment on a written-off debt is a recovery.
 * Cancelling or lowering the bill is treated alike, or the customer would keep a credit that they never paid. A rebill
 * is transferred as its original was.
 */
@Component
@Order(10)
record MovedDebts(
        BadDebtStore store, Ledger ledger, Balances balances, Accounts accounts, BadDebts badDebts, Bills issuedBills)
        implements AccountListener, BillListener {

    @Override
    public void changed(List<Changed> changed) {
        long[] stopped = changed.stream()
                .filter(account -> account.history().services().stream().allMatch(service -> service.stopsOn() != null)
                        || account.history().services().size() > 1
                        || account.history().has(Event.ShutOff.class))
                .mapToLong(Changed::accountId)
                .toArray();
        if (stopped.length == 0) {
            return;
        }
        store.firstMoves(stopped).forEach(moved -> {
            undoReversed(moved.getKey());
            follow(moved.getKey(), moved.getValue());
        });
    }

    /** A rebill is for days that had been billed before the debt was moved. */
    @Override
    public void issued(List<BillDraft> bills) {
        Map<Long, BadDebtStore.Moved> moved = new HashMap<>();
        store.moves(bills.stream().mapToLong(bill -> bill.account().id()).toArray())
                .forEach(each -> moved.put(each.accountId(), each));
        for (BillDraft bill : bills) {
            BadDebtStore.Moved last = moved.get(bill.account().id());
            if (last != null
                    && !issuedBills.replacedBy(bill.id()).isEmpty()
                    && bill.parts().stream()
                            .noneMatch(part -> part.period().to().isAfter(last.date()))) {
                Money amount = bill.total().min(balances.of(last.accountId()));
                if (amount.signum() > 0) {
                    badDebts.moveRebill(last.accountId(), last.toAccount(), amount, last.clause(), bill.presented());
                }
            }
        }
    }

    private void undoReversed(long accountId) {
        store.followingReversedCredits(accountId)
                .forEach(entry ->
                        ledger.reverse(entry.id(), entry.date(), "Undone: the credit that it followed was reversed"));
    }

    /** Passes on the account's credit balance, which is taken to consist of its newest credits. */
    private void follow(long accountId, long movedBy) {
        if (balances.of(accountId).signum() >= 0) {
            return;
        }
        List<LedgerEntry> credits = store.creditsNotPassedOn(accountId, movedBy).stream()
                .map(ledger::entry)
                .toList();
        for (LedgerEntry credit : credits) {
            Money spare = credit.amount().max(balances.of(accountId)).negated();
            for (BadDebtStore.Transfer transfer : store.transfers(accountId)) {
                spare = spare.minus(forward(accountId, credit, transfer, spare.min(transfer.left())));
            }
            Money recovered = spare.min(badDebts.writtenOff(accountId));
            if (recovered.signum() > 0) {
                String what = isPayment(credit)
                        ? "Recovery of a debt written off"
                        : "Write-off taken back: the debt was lowered";
                String key = BadDebtStore.FOLLOWS + credit.id() + ":recovery";
                ledger.charge(accountId, credit.date(), EntryKind.RECOVERY, recovered, what, null, key);
            }
        }
    }

    /** A payment that was forwarded from another account still counts as a payment. */
    private static boolean isPayment(LedgerEntry credit) {
        return credit.kind() == EntryKind.PAYMENT
                || (credit.kind() == EntryKind.TRANSFER && !credit.key().endsWith(AccountHistories.LOWERS));
    }

    private Money forward(long accountId, LedgerEntry credit, BadDebtStore.Transfer transfer, Money amount) {
        if (amount.signum() <= 0) {
            return Money.ZERO;
        }
        boolean paid = isPayment(credit) && credit.date().isAfter(transfer.date());
        String key = BadDebtStore.FOLLOWS + credit.id() + ":" + transfer.id();
        LocalDate day = credit.date().isAfter(transfer.date()) ? credit.date() : transfer.date();
        String what = isPayment(credit) ? "Payment" : "Credit";
        String movedTo =
                what + " moved to account " + accounts.get(transfer.toAccount()).number();
        String movedFrom =
                what + " moved from account " + accounts.get(accountId).number();
        ledger.postAll(List.of(
                Posting.of(key + ":out", EntryKind.TRANSFER, day, movedTo)
                        .account(accountId)
                        .charge(GlAccount.TRANSFERS, amount)
                        .build(),
                Posting.of(key + ":in" + (paid ? "" : AccountHistories.LOWERS), EntryKind.TRANSFER, day, movedFrom)
                        .account(transfer.toAccount())
                        .appliesTo(transfer.inEntry())
                        .relieve(GlAccount.TRANSFERS, amount)
                        .build()));
        return amount;
    }
}
