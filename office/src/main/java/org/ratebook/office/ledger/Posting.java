package org.ratebook.office.ledger;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * An entry that is yet to be posted. Its builder adds lines only in pairs, so it always balances.
 *
 * @param key names the event, such as {@code bill:17}; posting the same key again does nothing
 * @param accountId the customer's account; null for the utility's own entries, which cannot touch receivables
 * @param serviceId the service whose book a charge follows; null where it belongs to no one service
 * @param due when a charge falls due; null for "with the first bill that shows it"
 * @param appliesTo the charge that this payment pays first, or that this other credit lowers; null for none
 * @param lines debits positive and credits negative, with none of zero
 */
public record Posting(
        String key,
        EntryKind kind,
        LocalDate date,
        String description,
        @Nullable Long accountId,
        @Nullable Long serviceId,
        @Nullable LocalDate due,
        @Nullable String clause,
        @Nullable Long appliesTo,
        @Nullable Long reverses,
        Map<GlAccount, Money> lines) {

    public static Builder of(String key, EntryKind kind, LocalDate date, String description) {
        return new Builder(key, kind, date, description);
    }

    /** What this adds to the customer's balance: positive for a charge, negative for a credit. */
    public Money amount() {
        return lines.getOrDefault(GlAccount.RECEIVABLE, Money.ZERO);
    }

    Posting reversal(long entryId, LocalDate on, String why) {
        Map<GlAccount, Money> opposite = new LinkedHashMap<>();
        lines.forEach((glAccount, amount) -> opposite.put(glAccount, amount.negated()));
        return new Posting(
                reversalKey(entryId),
                EntryKind.REVERSAL,
                on,
                why,
                accountId,
                serviceId,
                null,
                clause,
                null,
                entryId,
                opposite);
    }

    /** Older entries do not record their service, so the service is not compared. */
    boolean isRepeatedBy(Posting again) {
        return again.equals(new Posting(
                key, kind, date, description, accountId, again.serviceId, due, clause, appliesTo, reverses, lines));
    }

    static String reversalKey(long entryId) {
        return "reversal:" + entryId;
    }

    /** Gathers a posting's lines. Lines on one general-ledger account merge, and an amount may be negative. */
    public static final class Builder {
        private final String key;
        private final EntryKind kind;
        private final LocalDate date;
        private final String description;
        private final Map<GlAccount, Money> lines = new LinkedHashMap<>();
        private @Nullable Long accountId;
        private @Nullable Long serviceId;
        private @Nullable LocalDate due;
        private @Nullable String clause;
        private @Nullable Long appliesTo;

        private Builder(String key, EntryKind kind, LocalDate date, String description) {
            this.key = key;
            this.kind = kind;
            this.date = date;
            this.description = description;
        }

        public Builder account(long id) {
            accountId = id;
            return this;
        }

        public Builder service(@Nullable Long id) {
            serviceId = id;
            return this;
        }

        public Builder due(@Nullable LocalDate on) {
            due = on;
            return this;
        }

        public Builder clause(@Nullable String citation) {
            clause = citation;
            return this;
        }

        /** Directs a credit to one charge. Whatever exceeds that charge is applied as usual. */
        public Builder appliesTo(@Nullable Long chargeEntryId) {
            appliesTo = chargeEntryId;
            return this;
        }

        /** Raises the customer's balance and credits {@code glAccount}. */
        public Builder charge(GlAccount glAccount, Money amount) {
            return move(GlAccount.RECEIVABLE, glAccount, amount);
        }

        /** Lowers the customer's balance and debits {@code glAccount}. */
        public Builder relieve(GlAccount glAccount, Money amount) {
            return move(glAccount, GlAccount.RECEIVABLE, amount);
        }

        public Builder move(GlAccount debit, GlAccount credit, Money amount) {
            lines.merge(debit, amount, Money::plus);
            lines.merge(credit, amount.negated(), Money::plus);
            return this;
        }

        public Posting build() {
            Map<GlAccount, Money> net = new LinkedHashMap<>(lines);
            net.values().removeIf(Money::isZero);
            return new Posting(
                    key,
                    kind,
                    date,
                    description,
                    accountId,
                    serviceId,
                    due,
                    clause,
                    appliesTo,
                    null,
                    Collections.unmodifiableMap(net));
        }
    }
}
