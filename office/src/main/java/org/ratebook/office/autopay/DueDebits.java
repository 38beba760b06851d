package org.ratebook.office.autopay;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.office.autopay.sql.DebitStore;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.Lists;
import org.ratebook.office.platform.changes.ChangeLog;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Finds the bills to debit, each for its amount due after every payment entered so far. Arrears are not debited, and no
 * bill is debited twice, even if its debit was returned.
 */
@Service
public class DueDebits {
    private static final int BILLS_AT_ONCE = 2_000;

    private final DebitStore store;
    private final Bills bills;
    private final Ledger ledger;
    private final ChangeLog changes;
    private final AccountHistories histories;

    DueDebits(DebitStore store, Bills bills, Ledger ledger, ChangeLog changes, AccountHistories histories) {
        this.store = store;
        this.bills = bills;
        this.ledger = ledger;
        this.changes = changes;
        this.histories = histories;
    }

    public List<DueDebit> all(LocalDate effective) {
        return withAmounts(store.due(effective), effective);
    }

    /** Bills with an obstacle are not counted. */
    long count(LocalDate effective) {
        return all(effective).stream().filter(bill -> bill.obstacle() == null).count();
    }

    /** An account's bills that will be debited within a year, if nothing changes. */
    public List<DueDebit> coming(long accountId, LocalDate today) {
        return withAmounts(store.dueWithinAYear(accountId, today), today);
    }

    /** Leaves one bill for the customer to pay, as when it is disputed. */
    @Transactional
    public Bill skip(long billId) {
        Bill bill = bills.get(billId);
        ledger.lock(List.of(bill.accountId()));
        if (store.isDebited(billId)) {
            throw new Refusal(
                    "Bill " + billId + " is already in a debit file.", "Refund the payment once it has cleared.");
        }
        if (store.skip(billId)) {
            changes.record("account", bill.account(), "Took bill " + billId + " out of autopay");
        }
        return bill;
    }

    private List<DueDebit> withAmounts(List<DueDebit> found, LocalDate day) {
        List<DueDebit> due = new ArrayList<>();
        for (List<DueDebit> some : Lists.split(found, BILLS_AT_ONCE)) {
            Map<Long, AccountHistory> read =
                    histories.from(some.stream().map(DueDebit::accountId).toList(), day);
            some.stream()
                    .map(bill -> bill.withAmountDue(
                            requireNonNull(read.get(bill.accountId())).latest(day)))
                    .filter(bill -> bill.amount().signum() > 0)
                    .forEach(due::add);
        }
        return due;
    }
}
