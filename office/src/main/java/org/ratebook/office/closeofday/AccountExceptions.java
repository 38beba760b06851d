package org.ratebook.office.closeofday;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.tasks.ExceptionQueue;
import org.springframework.stereotype.Service;

/** The exception queue as staff see it. */
@Service
public record AccountExceptions(ExceptionQueue queue, Accounts accounts) {
    private static final List<String> BILLING = List.of(BillRuns.JOB);

    /**
     * @param job the bill run, or a step of close of day
     * @param day the first business day for which the work is not done
     */
    public record QueuedException(
            String account,
            String name,
            String job,
            LocalDate day,
            String reason,
            Instant firstSeen,
            Instant lastSeen) {}

    public Paged<QueuedException> all(Paging paging) {
        return withNames(queue.list(List.of(), paging));
    }

    public long countAccounts() {
        return queue.countAccounts(List.of());
    }

    /** The exceptions that each close of day retries, which is all but the bill run's. */
    public Paged<QueuedException> atClose(Paging paging) {
        return withNames(queue.list(BILLING, paging));
    }

    public long countAccountsAtClose() {
        return queue.countAccounts(BILLING);
    }

    private Paged<QueuedException> withNames(Paged<ExceptionQueue.Entry> entries) {
        Map<Long, Account> byId = accounts.byId(entries.items().stream()
                .mapToLong(ExceptionQueue.Entry::accountId)
                .toArray());
        return entries.map(entry -> {
            Account account = Objects.requireNonNull(byId.get(entry.accountId()));
            return new QueuedException(
                    account.number(),
                    account.name(),
                    entry.job(),
                    entry.day(),
                    entry.reason(),
                    entry.firstSeen(),
                    entry.lastSeen());
        });
    }
}
