package org.ratebook.office.ledger;

import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.sql.BalanceStore;
import org.ratebook.office.ledger.sql.EntryStore;
import org.springframework.stereotype.Service;

/**
 * The account summary on a bill. A bill covers the entries that were posted before it and are dated no later. Postings
 * to one account are serialized by its lock, so that set never changes: the summary need not be stored, and an entry
 * that is dated back or ahead appears on the first bill that could have known of it.
 */
@Service
public record AccountSummaries(EntryStore entries, BalanceStore balances, Ledger ledger) {

    public AccountSummary of(long billEntryId) {
        LedgerEntry bill = ledger.entry(billEntryId);
        List<LedgerEntry> activity = entries.sincePreviousBill(bill);
        Money forward = balances.forward(bill);
        Money previous = activity.stream().map(LedgerEntry::amount).reduce(forward, Money::minus);
        return new AccountSummary(previous, activity, forward, bill.amount(), forward.plus(bill.amount()));
    }
}
