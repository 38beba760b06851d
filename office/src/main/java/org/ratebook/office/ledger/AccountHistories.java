package org.ratebook.office.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.sql.ResultSet;
import java.sql.SQLException;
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
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.account.HistoryWindow;
import org.ratebook.engine.account.HistoryWindow.Trimmed;
import org.ratebook.engine.account.ServiceWithTerms;
import org.ratebook.engine.terms.ChargeKind;
import org.ratebook.office.accounts.ServicesWithTerms;
import org.ratebook.office.platform.PerPage;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Service;

/** Gathers accounts' events and terms, from which the engine gives their positions. It reads one account or thousands alike. */
@Service
public record AccountHistories(SqlClient jdbc, ServicesWithTerms services, ObjectProvider<EventSource> sources) {

    /** Ends the key of a moved credit that lowers a debt and does not pay it. */
    public static final String LOWERS = ":lowered";

    /** Before any entry. */
    private static final LocalDate BEGINNING = LocalDate.of(1, 1, 1);

    /** How far back to look for a night on which nothing was owed, in turn, before reading everything. */
    private static final List<Period> LOOKS_BACK = List.of(Period.ofDays(70), Period.ofYears(2));

    /** The position at the end of a day, as it stood then. */
    public AccountPosition position(long accountId, LocalDate day) {
        return from(accountId, day).on(day);
    }

    /** All of it. */
    public AccountHistory whole(long accountId) {
        return PerPage.once("whole history", () -> read(accountId, BEGINNING), accountId);
    }

    /** As much as it takes to answer for a day and all after it. */
    public AccountHistory from(long accountId, LocalDate day) {
        return PerPage.once("history", () -> read(accountId, day), accountId, day);
    }

    /** The same for many. Each is in the answer, in order of id. */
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
        for (int look = 0; found.size() < days.size(); look++) {
            Map<Long, LocalDate> starts = new TreeMap<>();
            for (Map.Entry<Long, LocalDate> wanted : days.entrySet()) {
                if (!found.containsKey(wanted.getKey())) {
                    boolean recent =
                            look < LOOKS_BACK.size() && wanted.getValue().isAfter(BEGINNING.plusYears(10));
                    starts.put(wanted.getKey(), recent ? wanted.getValue().minus(LOOKS_BACK.get(look)) : BEGINNING);
                }
            }
            var accounts = new EventSource.Wanted(
                    Ledger.array(starts.keySet()), starts.values().toArray(LocalDate[]::new));
            Map<Long, Money> before = balancesBefore(accounts);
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

    /** An account with no earlier entry is left out. */
    private Map<Long, Money> balancesBefore(EventSource.Wanted accounts) {
        Map<Long, Money> balances = new HashMap<>();
        jdbc.sql("""
                        select id, ledger_balance_on(id, since - 1) from unnest(?::bigint[], ?::date[]) as wanted (id, since)
                        where since > '0001-01-01'
                          and (select true from ledger_entry where account_id = wanted.id and date < since limit 1)""").params(accounts.ids(), accounts.since()).query((RowCallbackHandler)
                row -> balances.put(row.getLong(1), Money.of(row.getBigDecimal(2))));
        return balances;
    }

    private Map<Long, AccountHistory> read(EventSource.Wanted accounts) {
        Map<Long, List<Event>> events = new HashMap<>();
        BiConsumer<Long, Event> add = (id, event) ->
                events.computeIfAbsent(id, first -> new ArrayList<>()).add(event);
        jdbc.sql("""
                        select wanted.id, e.id, e.key, e.kind, e.date, e.due, e.amount, e.service_id, e.reverses is not null,
                               case when coalesce(e.reverses, e.applies_to) is not null then (
                                   select key from ledger_entry where id = coalesce(e.reverses, e.applies_to)) end
                        from unnest(?::bigint[], ?::date[]) as wanted (id, since)
                        cross join lateral (select * from ledger_entry where account_id = wanted.id and date >= since offset 0) e""").params(accounts.ids(), accounts.since()).query((RowCallbackHandler) row -> entry(row, add));
        sources.orderedStream().forEach(source -> source.read(accounts, add));
        Map<Long, List<ServiceWithTerms>> terms = services.of(accounts.ids());
        Map<Long, AccountHistory> histories = new HashMap<>();
        for (long id : accounts.ids()) {
            histories.put(
                    id, new AccountHistory(terms.getOrDefault(id, List.of()), events.getOrDefault(id, List.of())));
        }
        return histories;
    }

    // Mapped by position, because a close reads hundreds of thousands.
    private static void entry(ResultSet row, BiConsumer<Long, Event> add) throws SQLException {
        long account = row.getLong(1);
        long id = row.getLong(2);
        String key = row.getString(3);
        String kind = row.getString(4);
        LocalDate date = row.getObject(5, LocalDate.class);
        Money amount = Money.of(row.getBigDecimal(7));
        if (row.getBoolean(9)) {
            add.accept(account, new Event.Reversal(row.getString(10), date, amount));
            return;
        }
        if (amount.signum() > 0 || kind.equals("bill")) {
            add.accept(
                    account,
                    new Charge(
                            key,
                            id,
                            chargeKind(kind),
                            date,
                            row.getObject(6, LocalDate.class),
                            amount.max(Money.ZERO),
                            row.getObject(8, Long.class)));
        }
        if (amount.signum() < 0) {
            add.accept(account, new Credit(key, id, creditKind(kind, key), date, amount.negated(), row.getString(10)));
        }
    }

    private static ChargeKind chargeKind(String kind) {
        return switch (kind) {
            case "bill" -> ChargeKind.BILL;
            case "fee" -> ChargeKind.FEE;
            case "late-charge", "interest" -> ChargeKind.LATE_CHARGE;
            case "deposit" -> ChargeKind.DEPOSIT;
            case "transfer" -> ChargeKind.TRANSFER;
            case "recovery" -> ChargeKind.RECOVERY;
            default -> ChargeKind.OTHER;
        };
    }

    private static Credit.Kind creditKind(String kind, String key) {
        return switch (kind) {
            case "payment" -> Credit.Kind.PAYMENT;
            case "transfer" -> key.endsWith(LOWERS) ? Credit.Kind.ALLOWANCE : Credit.Kind.PAYMENT;
            case "write-off" -> Credit.Kind.WRITE_OFF;
            default -> Credit.Kind.ALLOWANCE;
        };
    }
}
