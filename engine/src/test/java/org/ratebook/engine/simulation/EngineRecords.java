package org.ratebook.engine.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.account.HistoryWindow;
import org.ratebook.engine.account.ServiceWithTerms;
import org.ratebook.engine.terms.ChargeKind;

/** What the office's database would hold about one account, and the reading of it as a history. */
final class EngineRecords {
    /** As far as the office looks back at first. */
    private static final int RECENT_DAYS = 70;

    final List<ServiceWithTerms> services = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private final Map<String, Event> entries = new LinkedHashMap<>();
    private final Set<String> reversed = new HashSet<>();
    private final LocalDate opened;
    private final boolean thorough;

    /** Before which day to look at the account again, and to follow up what was entered. */
    LocalDate wake = LocalDate.MAX;

    LocalDate changedFrom = LocalDate.MAX;

    private AccountHistory lastRead;
    private LocalDate lastReadFor;

    EngineRecords(LocalDate opened, boolean thorough) {
        this.opened = opened;
        this.thorough = thorough;
    }

    long lastEntry() {
        return entries.size();
    }

    void charge(String key, ChargeKind kind, LocalDate date, LocalDate due, Money amount, Long service) {
        post(key, new Charge(key, lastEntry() + 1, kind, date, due, amount, service));
        lookAgain(date);
    }

    void credit(String key, Credit.Kind kind, LocalDate date, Money amount, String appliesTo) {
        post(key, new Credit(key, lastEntry() + 1, kind, date, amount, appliesTo));
        changed(date);
    }

    void reverse(String key, LocalDate date) {
        Money amount = entries.get(key) instanceof Charge charge
                ? charge.amount().negated()
                : ((Credit) entries.get(key)).amount();
        if (reversed.add(key)) {
            add(new Event.Reversal(key, date, amount));
            changed(date);
        }
    }

    void add(Event event) {
        events.add(event);
        lastRead = null;
    }

    void remove(Event event) {
        events.remove(event);
        lastRead = null;
    }

    void replace(Event old, Event now) {
        remove(old);
        add(now);
    }

    void changed(LocalDate from) {
        changedFrom = from.isBefore(changedFrom) ? from : changedFrom;
        lookAgain(from);
    }

    void lookAgain(LocalDate day) {
        wake = day.isBefore(wake) ? day : wake;
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    boolean stands(String key) {
        return has(key) && !reversed.contains(key);
    }

    Charge charge(String key) {
        return (Charge) entries.get(key);
    }

    /** In order of entry. */
    Collection<Event> entries() {
        return entries.values();
    }

    <T extends Event> List<T> all(Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Event event : events) {
            if (type.isInstance(event)) {
                found.add(type.cast(event));
            }
        }
        return found;
    }

    /** A thorough desk also lists the events in another order each time, which must make no difference. */
    AccountHistory whole() {
        List<Event> listed = new ArrayList<>(events);
        if (thorough) {
            Collections.shuffle(listed, new Random(listed.size()));
        }
        return new AccountHistory(services, listed);
    }

    /** As much as it takes to answer for a day and all after it. */
    AccountHistory from(LocalDate day) {
        if (lastRead == null || day.isBefore(lastReadFor) || day.isAfter(lastReadFor.plusMonths(1))) {
            lastReadFor = day;
            lastRead = thorough
                    ? whole()
                    : window(day, day.minusDays(RECENT_DAYS))
                            .or(() -> window(day, opened))
                            .orElseGet(this::whole);
        }
        return lastRead;
    }

    private Optional<AccountHistory> window(LocalDate day, LocalDate start) {
        List<Event> recent = new ArrayList<>(events.size());
        Money before = Money.ZERO;
        for (Event event : events) {
            if (event instanceof Charge charge && charge.date().isBefore(start)) {
                before = before.plus(charge.amount());
            } else if (event instanceof Credit credit && credit.date().isBefore(start)) {
                before = before.minus(credit.amount());
            } else if (event instanceof Event.Reversal reversal
                    && reversal.date().isBefore(start)) {
                before = before.plus(reversal.amount());
            } else if (!(event instanceof Event.NoticeGiven notice
                    && notice.given().on().isBefore(start))) {
                recent.add(event);
            }
        }
        return HistoryWindow.from(day, new AccountHistory(services, recent), start, before)
                .map(HistoryWindow.Trimmed::history);
    }

    private void post(String key, Event entry) {
        if (entries.putIfAbsent(key, entry) != null) {
            throw new IllegalStateException(key + " is posted twice");
        }
        add(entry);
    }
}
