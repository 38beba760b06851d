package org.ratebook.office.collections.rules;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.billing.BillDraft;
import org.ratebook.office.billing.BillListener;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.collections.BadDebts;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.AccountListener;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.LedgerEntry;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Has a credit follow the debt that it was meant for. A payment under an old number goes to the account to which the debt
 * was moved, and one for a debt that was written off puts that back on the books. So does the cancelling or lowering of
 * its bill, which would otherwise leave the customer a credit that they never paid; and a bill that replaces it is moved in its turn.
 */
@Component
@Order(10)
record MovedDebts(SqlClient jdbc, Ledger ledger, Balances balances, Accounts accounts, BadDebts badDebts, Bills issued)
        implements AccountListener, BillListener {

    private static final String FOLLOWS = "follows:";

    private record Transfer(long id, long toAccount, long inEntry, LocalDate date, Money left) {}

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
        jdbc.sql("""
                        select account_id, min(id) from ledger_posted_entry
                        where kind not in ('bill', 'payment') and kind in ('write-off', 'transfer') and amount < 0
                          and account_id = any(?) and not starts_with(key, ?)
                        group by account_id order by account_id""")
                .params(stopped, FOLLOWS)
                .query((row, index) -> Map.entry(row.getLong(1), row.getLong(2)))
                .list()
                .forEach(moved -> {
                    undoReversed(moved.getKey());
                    follow(moved.getKey(), moved.getValue());
                });
    }

    /** A rebill is for days that had been billed before the debt was moved. */
    @Override
    public void issued(List<BillDraft> bills) {
        record Moved(
                long accountId,
                long toAccount,
                LocalDate date,
                @Nullable String clause) {}
        Map<Long, Moved> moved = new HashMap<>();
        jdbc.list(
                        Moved.class,
                        """
                        select t.from_account as account_id, t.to_account, e.date, e.clause
                        from debt_transfer t join ledger_posted_entry e on e.key = 'transfer:' || t.id || ':out'
                        where t.from_account = any(?) order by t.id""",
                        bills.stream().mapToLong(bill -> bill.account().id()).toArray())
                .forEach(each -> moved.put(each.accountId(), each));
        for (BillDraft bill : bills) {
            Moved last = moved.get(bill.account().id());
            if (last != null
                    && !issued.replacedBy(bill.id()).isEmpty()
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
        record Undone(long id, LocalDate date) {}
        jdbc.sql("""
                        select f.id, greatest(f.date, r.date) as date
                        from ledger_posted_entry r left join payments_payment p on p.entry_id = r.reverses
                        join ledger_posted_entry f on f.key = 'recovery:' || p.id
                            or f.key between :follows || r.reverses || ':' and :follows || r.reverses || ';'
                        where r.account_id = :account and r.reverses is not null
                          and not exists (select from ledger_posted_entry where reverses = f.id)""")
                .param("account", accountId)
                .param("follows", FOLLOWS)
                .query(Undone.class)
                .list()
                .forEach(entry ->
                        ledger.reverse(entry.id(), entry.date(), "Undone: the credit that it followed was reversed"));
    }

    /** The newest credits are those that the account has left over. */
    private void follow(long accountId, long movedBy) {
        if (balances.of(accountId).signum() >= 0) {
            return;
        }
        List<LedgerEntry> credits = jdbc.sql("""
                        select id from ledger_posted_entry e
                        where account_id = :account and id > :moved and amount < 0
                          and (kind not in ('write-off', 'transfer') or starts_with(key, :follows))
                          and not exists (select from ledger_posted_entry where reverses = e.id)
                          and not exists (select from ledger_posted_entry f where f.key between :follows || e.id || ':' and :follows || e.id || ';')
                        order by id desc""")
                .param("account", accountId)
                .param("moved", movedBy)
                .param("follows", FOLLOWS)
                .query((row, index) -> ledger.entry(row.getLong(1)))
                .list();
        for (LedgerEntry credit : credits) {
            Money spare = credit.amount().max(balances.of(accountId)).negated();
            for (Transfer transfer : transfers(accountId)) {
                spare = spare.minus(forward(accountId, credit, transfer, spare.min(transfer.left())));
            }
            Money recovered = spare.min(badDebts.writtenOff(accountId));
            if (recovered.signum() > 0) {
                String what = isPayment(credit)
                        ? "Recovery of a debt written off"
                        : "Write-off taken back: the debt was lowered";
                ledger.charge(
                        accountId,
                        credit.date(),
                        EntryKind.RECOVERY,
                        recovered,
                        what,
                        null,
                        FOLLOWS + credit.id() + ":recovery");
            }
        }
    }

    /** One that has been moved here already is a payment still, if it was one. */
    private static boolean isPayment(LedgerEntry credit) {
        return credit.kind() == EntryKind.PAYMENT
                || (credit.kind() == EntryKind.TRANSFER && !credit.key().endsWith(AccountHistories.LOWERS));
    }

    private Money forward(long accountId, LedgerEntry credit, Transfer transfer, Money amount) {
        if (amount.signum() <= 0) {
            return Money.ZERO;
        }
        boolean paid = isPayment(credit) && credit.date().isAfter(transfer.date());
        String key = FOLLOWS + credit.id() + ":" + transfer.id();
        LocalDate day = credit.date().isAfter(transfer.date()) ? credit.date() : transfer.date();
        String what = isPayment(credit) ? "Payment" : "Credit";
        ledger.postAll(List.of(
                Posting.of(
                                key + ":out",
                                EntryKind.TRANSFER,
                                day,
                                what + " moved to account "
                                        + accounts.get(transfer.toAccount()).number())
                        .account(accountId)
                        .charge(GlAccount.TRANSFERS, amount)
                        .build(),
                Posting.of(
                                key + ":in" + (paid ? "" : AccountHistories.LOWERS),
                                EntryKind.TRANSFER,
                                day,
                                what + " moved from account "
                                        + accounts.get(accountId).number())
                        .account(transfer.toAccount())
                        .appliesTo(transfer.inEntry())
                        .relieve(GlAccount.TRANSFERS, amount)
                        .build()));
        return amount;
    }

    /** Each with what no credit has followed yet. */
    private List<Transfer> transfers(long accountId) {
        return jdbc.list(Transfer.class, """
                        select t.id, t.to_account, e.id as in_entry, e.date, e.amount + coalesce((
                            select sum(f.amount) from ledger_posted_entry f
                            where f.applies_to = e.id and f.kind = 'transfer'
                              and not exists (select from ledger_posted_entry where reverses = f.id)), 0) as "left"
                        from debt_transfer t join ledger_posted_entry e on e.key = 'transfer:' || t.id || ':in'
                        where t.from_account = ? order by t.id""", accountId);
    }
}
