package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Locks accounts until the transaction ends. Named locks are taken before these, and services after. */
public interface AccountLocks {
    /** A service that has unbilled days. */
    record Billable(long id, long accountId, LocalDate billedThrough) {}

    /** Locks these accounts and all that are linked to them, in order of id, so that two callers cannot deadlock. */
    void lock(Collection<Long> accountIds);

    /**
     * Locks the accounts, and returns their services that have unbilled days before a date, in order of id.
     *
     * @param cycle null for every cycle
     * @param issuing whether to lock those services too, so that no read or move changes while they are billed
     */
    List<Billable> lockForBilling(List<Long> accountIds, LocalDate on, @Nullable Integer cycle, boolean issuing);

    /** From now on, locking the first account also locks the second, because a posting to one can post to the other. */
    void link(long accountId, long linkedId);
}
