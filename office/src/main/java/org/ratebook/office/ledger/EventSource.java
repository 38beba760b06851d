package org.ratebook.office.ledger;

import java.time.LocalDate;
import java.util.function.BiConsumer;
import org.ratebook.engine.account.Event;

/**
 * A bean that knows events which bear on what accounts owe. Call {@link AccountChanges#changed} when its answer changes.
 */
public interface EventSource {

    /** Answer for thousands of accounts in a query or two. Events before an account's first day may be left out. */
    void read(Wanted accounts, BiConsumer<Long, Event> byAccount);

    /** Some accounts, each with its first day. */
    @SuppressWarnings("ArrayRecordComponent") // They are only passed to SQL.
    record Wanted(long[] ids, LocalDate[] since) {}
}
