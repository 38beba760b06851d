package org.ratebook.office.ledger;

import java.time.LocalDate;
import java.util.function.BiConsumer;
import org.ratebook.engine.account.Event;

/** Supplies events that affect what accounts owe. Call {@link AccountChanges#changed} when those events change. */
public interface EventSource {

    /** Read thousands of accounts in a query or two. Events before an account's first day may be left out. */
    void read(Wanted accounts, BiConsumer<Long, Event> byAccount);

    /** Some accounts, each with its first day. */
    @SuppressWarnings("ArrayRecordComponent") // They are only passed to SQL.
    record Wanted(long[] ids, LocalDate[] since) {}
}
