package org.ratebook.office.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.ratebook.engine.account.HistoryWindow.Trimmed;
import org.ratebook.office.ledger.sql.BalanceStore;
import org.ratebook.office.platform.Lists;
import org.ratebook.office.platform.tasks.ExceptionQueue;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Tracks the accounts that a transaction changes. Before it commits, their payment applications are recorded and each
 * {@link AccountListener} is told, so every way of undoing or back-dating something has the same consequences.
 */
@Service
public record AccountChanges(
        BalanceStore balances,
        AccountHistories histories,
        PaymentApplications applications,
        ObjectProvider<AccountListener> listeners,
        FaultIsolation isolation,
        ExceptionQueue exceptions) {

    /** The name, in the exception queue and in close of day, of listeners' work that failed. */
    public static final String JOB = "Follow up account changes";

    private static final int ACCOUNTS_AT_ONCE = 5_000;

    /** What one transaction has done since its changes were last followed up. */
    private final class Pending implements TransactionSynchronization {

        final Map<Long, LocalDate> changed = new TreeMap<>();
        final Map<Long, LocalDate> charged = new TreeMap<>();
        final Map<Object, List<Map<Long, LocalDate>>> atSavepoint = new WeakHashMap<>();
        boolean isolatesListeners;

        @Override
        public void beforeCommit(boolean readOnly) {
            followUp();
        }

        @Override
        public void flush() {
            followUp();
        }

        @Override
        public void savepoint(Object savepoint) {
            atSavepoint.put(savepoint, List.of(new TreeMap<>(changed), new TreeMap<>(charged)));
        }

        /** Changes that were undone are forgotten. */
        @Override
        public void savepointRollback(Object savepoint) {
            List<Map<Long, LocalDate>> before = atSavepoint.getOrDefault(savepoint, List.of(Map.of(), Map.of()));
            changed.clear();
            changed.putAll(before.get(0));
            charged.clear();
            charged.putAll(before.get(1));
        }
    }

    /** For a change outside the ledger, which affects a day and all later days. The caller has locked the account. */
    public void changed(long accountId, LocalDate from) {
        pending().changed.merge(accountId, from, AccountChanges::earlier);
    }

    /**
     * For the rest of this transaction, a listener that fails sends its account to the exception queue and rolls back
     * only the listeners' work.
     */
    public void isolateListenerFailures() {
        pending().isolatesListeners = true;
    }

    void posted(List<Posting> postings) {
        Pending pending = pending();
        for (Posting posting : postings) {
            Long accountId = posting.accountId();
            if (accountId != null) {
                boolean charge = posting.reverses() == null && posting.amount().signum() >= 0;
                (charge ? pending.charged : pending.changed).merge(accountId, posting.date(), AccountChanges::earlier);
            }
        }
    }

    /** Follows up now, as a long import does after each batch so that it need not remember them all. */
    public void followUp() {
        Pending pending = pending();
        while (!pending.changed.isEmpty() || !pending.charged.isEmpty()) {
            Map<Long, LocalDate> days = new TreeMap<>(pending.changed);
            pending.changed.clear();
            for (long accountId : withCredit(pending.charged, days.keySet())) {
                days.merge(accountId, requireNonNull(pending.charged.get(accountId)), AccountChanges::earlier);
            }
            pending.charged.clear();
            for (List<Long> some : Lists.split(List.copyOf(days.keySet()), ACCOUNTS_AT_ONCE)) {
                followUp(some.stream().collect(toMap(id -> id, id -> requireNonNull(days.get(id)))));
            }
        }
    }

    private void followUp(Map<Long, LocalDate> days) {
        Map<Long, Trimmed> read = histories.trimmed(days);
        applications.record(read);
        List<AccountListener.Changed> changed = new ArrayList<>();
        read.forEach((id, trimmed) -> changed.add(new AccountListener.Changed(
                id, trimmed.history(), trimmed.history().earliestAffectedDay(requireNonNull(days.get(id))))));
        if (pending().isolatesListeners) {
            isolation.apply(
                    JOB,
                    changed,
                    AccountListener.Changed::accountId,
                    this::notifyListeners,
                    (account, reason) -> exceptions.add(account.accountId(), JOB, "", account.from(), reason));
        } else {
            notifyListeners(changed);
        }
    }

    private void notifyListeners(List<AccountListener.Changed> changed) {
        listeners.orderedStream().forEach(listener -> listener.changed(changed));
    }

    /** A new charge needs following up only if the account has a credit left over or dated after it, which is rare. */
    private Set<Long> withCredit(Map<Long, LocalDate> charged, Set<Long> alreadyChanged) {
        Set<Long> found = charged.keySet().stream()
                .filter(alreadyChanged::contains)
                .collect(Collectors.toCollection(HashSet::new));
        if (found.size() < charged.size()) {
            found.addAll(balances.withCredit(charged));
        }
        return found;
    }

    private Pending pending() {
        for (TransactionSynchronization each : TransactionSynchronizationManager.getSynchronizations()) {
            if (each instanceof Pending pending) {
                return pending;
            }
        }
        Pending pending = new Pending();
        TransactionSynchronizationManager.registerSynchronization(pending);
        return pending;
    }

    private static LocalDate earlier(LocalDate one, LocalDate other) {
        return other.isBefore(one) ? other : one;
    }
}
