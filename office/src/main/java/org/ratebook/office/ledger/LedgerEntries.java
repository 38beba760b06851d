package org.ratebook.office.ledger;

import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;

/** Reads ledger entries for display. */
public interface LedgerEntries {

    /** An entry and the account's balance with it and everything dated earlier. */
    record RunningEntry(LedgerEntry entry, Money balance) {}

    /** One side of an entry, under the city's general-ledger code. */
    record EntryLine(String glAccount, String code, String title, Money debit, Money credit) {}

    /** An account's entries, newest first. */
    Paged<RunningEntry> of(long accountId, Paging paging);

    /** Debits first. */
    List<EntryLine> lines(long entryId);
}
