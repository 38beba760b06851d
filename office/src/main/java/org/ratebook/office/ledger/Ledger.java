package org.ratebook.office.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.AccountLocks;
import org.ratebook.office.ledger.sql.EntryStore;
import org.ratebook.office.ledger.sql.EntryStore.Posted;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Locks;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Posts entries. Every posting has a key: a repeat does nothing and gives the first entry's id, and a repeat that
 * differs is refused. Posting joins the caller's transaction and locks the accounts until that ends.
 */
@Service
public class Ledger {
    /** The largest line. It leaves room in the database's fourteen digits for the balances that lines add up to. */
    public static final Money LARGEST_AMOUNT = Money.of("999999999.99");

    private final EntryStore store;
    private final Locks locks;
    private final AccountChanges changes;
    private final AccountLocks accountLocks;

    Ledger(EntryStore store, Locks locks, AccountChanges changes, AccountLocks accountLocks) {
        this.store = store;
        this.locks = locks;
        this.changes = changes;
        this.accountLocks = accountLocks;
    }

    /** Raises a balance. The charge appears on the account's next bill and falls due with it. */
    @Transactional
    public long charge(
            long accountId,
            LocalDate date,
            EntryKind kind,
            Money amount,
            String description,
            @Nullable String clause,
            String key) {
        return post(Posting.of(key, kind, date, description)
                .account(accountId)
                .clause(clause)
                .charge(kind.opposite(), amount)
                .build());
    }

    /** A fee incurred by one service, and governed by that service's book. */
    @Transactional
    public long fee(
            long accountId,
            long serviceId,
            LocalDate date,
            Money amount,
            String description,
            String clause,
            String key) {
        return post(Posting.of(key, EntryKind.FEE, date, description)
                .account(accountId)
                .service(serviceId)
                .clause(clause)
                .charge(GlAccount.FEES, amount)
                .build());
    }

    /** Lowers a balance, in the order in which payments apply. The credit appears on the account's next bill. */
    @Transactional
    public long credit(
            long accountId,
            LocalDate date,
            EntryKind kind,
            Money amount,
            String description,
            @Nullable String clause,
            String key) {
        return charge(accountId, date, kind, amount.negated(), description, clause, key);
    }

    @Transactional
    public long post(Posting posting) {
        return postAll(List.of(posting)).get(0);
    }

    /** Posts all or none, in a fixed number of statements, and gives the entries' ids in the order of the postings. */
    @Transactional
    public List<Long> postAll(List<Posting> postings) {
        if (postings.isEmpty()) {
            return List.of();
        }
        if (postings.stream().anyMatch(posting -> posting.accountId() == null)) {
            locks.hold("ledger entries without an account");
        }
        lock(postings.stream().map(Posting::accountId).filter(Objects::nonNull).toList());
        Map<String, Posted> known = new LinkedHashMap<>(
                store.withKeys(postings.stream().map(Posting::key).toList()));
        long unknown = postings.stream().map(Posting::key).distinct().count() - known.size();
        Iterator<Long> newIds = store.nextIds(unknown).iterator();

        List<Posted> fresh = new ArrayList<>();
        List<Long> ids = new ArrayList<>();
        for (Posting posting : postings) {
            Posted posted = known.get(posting.key());
            if (posted == null) {
                check(posting);
                posted = new Posted(newIds.next(), posting);
                known.put(posting.key(), posted);
                fresh.add(posted);
            } else if (!posted.posting().isRepeatedBy(posting)) {
                throw differs(posted.posting());
            }
            ids.add(posted.id());
        }
        store.insert(fresh);
        changes.posted(fresh.stream().map(Posted::posting).toList());
        return ids;
    }

    /**
     * Undoes an entry with an equal and opposite one. An entry is reversed once: asking again gives the first
     * reversal's id, whatever the date and description.
     */
    @Transactional
    public long reverse(long entryId, LocalDate date, String description) {
        LedgerEntry entry = entry(entryId);
        if (entry.reverses() != null) {
            throw new Refusal(
                    "Entry " + entryId + " is itself a reversal.", "Post the charge or credit again instead.");
        }
        if (entry.accountId() != null) {
            lock(List.of(entry.accountId()));
        }
        Optional<LedgerEntry> earlier = find(Posting.reversalKey(entryId));
        if (earlier.isPresent()) {
            return earlier.get().id();
        }
        if (date.isBefore(entry.date())) {
            throw new Refusal(
                    "An entry of " + entry.date() + " cannot be reversed on " + date + ", before it was made.",
                    "Use " + entry.date() + " or a later date.");
        }
        return post(store.posting(entry.key()).reversal(entryId, date, description));
    }

    /** Locks the accounts until the transaction ends. Call it before reading a balance that decides what you post. */
    public void lock(Collection<Long> accountIds) {
        accountLocks.lock(accountIds);
    }

    public Optional<LedgerEntry> find(String key) {
        return store.find(key);
    }

    public LedgerEntry entry(long id) {
        return store.find(id).orElseThrow(() -> new NotFound("Ledger entry " + id));
    }

    private void check(Posting posting) {
        for (Money line : posting.lines().values()) {
            if (line.cents() > LARGEST_AMOUNT.cents()) {
                throw new Refusal(MoneyChecks.tooLarge(line), "Check the amount.");
            }
        }
        if (posting.appliesTo() != null) {
            LedgerEntry charge = entry(posting.appliesTo());
            boolean ownCharge = Objects.equals(charge.accountId(), posting.accountId())
                    && charge.amount().signum() > 0
                    && charge.reverses() == null;
            if (!ownCharge || posting.amount().signum() >= 0) {
                throw new Refusal(
                        "Only a credit can be applied to a charge, and only to a charge on the same account.",
                        "Choose one of this account's charges, or none.");
            }
        }
    }

    private static Refusal differs(Posting first) {
        return new Refusal(
                "%s was already posted with other details: \"%s\", %s on %s."
                        .formatted(first.key(), first.description(), first.amount(), first.date()),
                "A posted entry never changes. Reverse it, or post the difference as a new entry.");
    }

    public static long[] array(Collection<Long> ids) {
        return ids.stream().mapToLong(Long::longValue).toArray();
    }
}
