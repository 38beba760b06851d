package org.ratebook.office.collections;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.DelinquencySnapshot;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.ServiceWithTerms;
import org.ratebook.engine.account.ShutOffDemand;
import org.ratebook.engine.collections.NoticeTimeline;
import org.ratebook.office.collections.sql.DelinquencyQueries;
import org.ratebook.office.ledger.AccountHistories;
import org.springframework.stereotype.Service;

/** Loads accounts for the engine's collections rules, in the same few queries for one account or a thousand. */
@Service
public record DelinquencySnapshots(DelinquencyQueries queries, AccountHistories histories) {

    private static final DelinquencySnapshot.Customer NOTHING_OWED = new DelinquencySnapshot.Customer(Money.ZERO, null);

    /** The payments that prevent the account's pending shut-offs. */
    public List<ShutOffDemand> demands(long accountId, LocalDate day) {
        AccountHistory history = histories.from(accountId, day);
        return history.has(Event.NoticeGiven.class) || history.has(Event.Plan.class)
                ? demands(of(accountId, history, day))
                : List.of();
    }

    /**
     * Empty while the book lacks a value. No shut-off is allowed then, and close of day sets the account aside with the
     * reason.
     */
    public static List<ShutOffDemand> demands(DelinquencySnapshot account) {
        try {
            return account.demands();
        } catch (Refusal lacking) {
            return List.of();
        }
    }

    public DelinquencySnapshot of(long accountId, LocalDate day) {
        return of(accountId, histories.from(accountId, day), day);
    }

    DelinquencySnapshot of(long accountId, AccountHistory history, LocalDate day) {
        return requireNonNull(of(Map.of(accountId, history), day).get(accountId));
    }

    public Map<Long, DelinquencySnapshot> of(Collection<Long> accountIds, LocalDate day) {
        return of(histories.from(accountIds, day), day);
    }

    public Map<Long, DelinquencySnapshot> of(Map<Long, AccountHistory> accounts, LocalDate day) {
        Map<Long, DelinquencySnapshot.Customer> customers = customers(accounts, day);
        Map<Long, DelinquencySnapshot> all = new TreeMap<>();
        accounts.forEach((id, history) ->
                all.put(id, new DelinquencySnapshot(history, customers.getOrDefault(id, NOTHING_OWED), day)));
        return all;
    }

    /** A year of bills is read only where a book's notices go by the monthly bill. */
    private Map<Long, DelinquencySnapshot.Customer> customers(Map<Long, AccountHistory> accounts, LocalDate day) {
        Map<String, Boolean> averages = new HashMap<>();
        Map<Long, LocalDate> since = new LinkedHashMap<>();
        accounts.forEach((id, history) -> history.all(Event.Charge.class).stream()
                .map(Event.Charge::date)
                .min(Comparator.naturalOrder())
                .ifPresent(oldest -> {
                    boolean averaged = history.services().stream()
                            .map(ServiceWithTerms::book)
                            .anyMatch(book -> averages.computeIfAbsent(
                                    book.id(), first -> NoticeTimeline.needsMonthlyBill(book)));
                    since.put(id, averaged && oldest.isAfter(day.minusYears(1)) ? day.minusYears(1) : oldest);
                }));

        return queries.customers(since, day);
    }
}
