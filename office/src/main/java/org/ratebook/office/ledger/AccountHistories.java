package org.ratebook.office.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.AccountPosition;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.HistoryWindow;
import org.ratebook.engine.account.HistoryWindow.Trimmed;
import org.ratebook.engine.account.ServiceWithTerms;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.ledger.sql.BalanceStore;
import org.ratebook.office.platform.PerPage;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;

/** Loads the events and terms of one account or thousands, from which the engine works out positions. */
@Service
public record AccountHistories(BalanceStore balances, Services services, ObjectProvider<EventSource> sources) {

    /** The key suffix of a transferred credit that reduces a debt and does not count as a payment. */
    public static final String LOWERS = ":lowered";

    /** Before any entry. */
    private static final LocalDate BEGINNING = LocalDate.of(1, 1, 1);

    /** How far back to look for a night on which nothing was owed, in turn, before reading everything. */
    private static final List<Period> LOOKBACK_PERIODS = List.of(Period.ofDays(70), Period.ofYears(2));

    /** The position at the end of a day, as it stood then. */
    public AccountPosition position(long accountId, LocalDate day) {
        return from(accountId, day).on(day);
    }

    /** The account's history from its first entry. */
    public AccountHistory whole(long accountId) {
        return PerPage.once("whole history", () -> read(accountId, BEGINNING), accountId);
    }

    /** Enough of the history to give the position on a day and on every later day. */
    public AccountHistory from(long accountId, LocalDate day) {
        return PerPage.once("history", () -> read(accountId, day), accountId, day);
    }

    /** The same for many accounts. Every account asked for is in the result, in order of id. */
    public Map<Long, AccountHistory> from(Collection<Long> accountIds, LocalDate day) {
        return from(accountIds.stream().distinct().collect(toMap(id -> id, id -> day)));
    }

    /** The same, with a day for each. */
    public Map<Long, AccountHistory> from(Map<Long, LocalDate> days) {
        Map<Long, AccountHistory> histories = new TreeMap<>();
        trimmed(days).forEach((id, trimmed) -> histories.put(id, trimmed.history()));
        return histories;
    }

    Map<Long, Trimmed> trimmed(Map<Long, LocalDate> days) {
        Map<Long, Trimmed> found = new TreeMap<>();
        for (int attempt = 0; found.size() < days.size(); attempt++) {
            Map<Long, LocalDate> starts = new TreeMap<>();
            for (Map.Entry<Long, LocalDate> wanted : days.entrySet()) {
                if (!found.containsKey(wanted.getKey())) {
                    boolean recent = attempt < LOOKBACK_PERIODS.size()
                            && wanted.getValue().isAfter(BEGINNING.plusYears(10));
                    starts.put(
                            wanted.getKey(),
                            recent ? wanted.getValue().minus(LOOKBACK_PERIODS.get(attempt)) : BEGINNING);
                }
            }
            var accounts = new EventSource.Wanted(
                    Ledger.array(starts.keySet()), starts.values().toArray(LocalDate[]::new));
            Map<Long, Money> before = balances.before(accounts);
            read(accounts).forEach((id, history) -> {
                Money balance = before.get(id);
                LocalDate start = requireNonNull(starts.get(id));
                if (balance == null) {
                    found.put(id, new Trimmed(history, start));
                } else {
                    HistoryWindow.from(requireNonNull(days.get(id)), history, start, balance)
                            .ifPresent(trimmed -> found.put(id, trimmed));
                }
            });
        }
        return found;
    }

    private AccountHistory read(long accountId, LocalDate day) {
        return requireNonNull(from(Map.of(accountId, day)).get(accountId));
    }

    private Map<Long, AccountHistory> read(EventSource.Wanted accounts) {
        Map<Long, List<Event>> events = new HashMap<>();
        BiConsumer<Long, Event> add = (id, event) ->
                events.computeIfAbsent(id, first -> new ArrayList<>()).add(event);
        sources.orderedStream().forEach(source -> source.read(accounts, add));
        Map<Long, List<ServiceWithTerms>> terms = services.withTerms(accounts.ids());
        Map<Long, AccountHistory> histories = new HashMap<>();
        for (long id : accounts.ids()) {
            histories.put(
                    id, new AccountHistory(terms.getOrDefault(id, List.of()), events.getOrDefault(id, List.of())));
        }
        return histories;
    }
}
