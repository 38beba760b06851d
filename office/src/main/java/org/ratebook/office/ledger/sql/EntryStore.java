package org.ratebook.office.ledger.sql;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Component;

/** Postings to and from the rows of {@code ledger_entry}, where the receivable line is a column and the rest arrays. */
@Component
public record EntryStore(SqlClient jdbc, Copy copy) {
    private static final String COLUMNS =
            "id, key, kind, date, description, account_id, service_id, due, clause, applies_to, reverses, amount,"
                    + " gl_accounts, amounts";

    public record Posted(long id, Posting posting) {}

    public Map<String, Posted> withKeys(Collection<String> keys) {
        return jdbc
                .sql("select " + COLUMNS + " from ledger_entry where key = any(:keys)")
                .param("keys", keys.toArray(String[]::new))
                .query(Row.class)
                .list()
                .stream()
                .collect(toMap(Row::key, Row::posted));
    }

    public Posting posting(String key) {
        return Objects.requireNonNull(withKeys(List.of(key)).get(key)).posting();
    }

    /** COPY gives nothing back, so the ids are drawn first. */
    public List<Long> nextIds(long count) {
        return jdbc.list(Long.class, "select nextval('ledger_entry_id_seq') from generate_series(1, ?)", count);
    }

    public void insert(List<Posted> entries) {
        if (entries.isEmpty()) {
            return;
        }
        try {
            copy.into("ledger_entry (" + COLUMNS + ")", entries, (entry, row) -> {
                Posting posting = entry.posting();
                List<String> glAccounts = new ArrayList<>();
                List<Money> amounts = new ArrayList<>();
                posting.lines().forEach((glAccount, amount) -> {
                    if (!glAccount.equals(GlAccount.RECEIVABLE)) {
                        glAccounts.add(glAccount.path());
                        amounts.add(amount);
                    }
                });
                row.add(entry.id())
                        .add(posting.key())
                        .add(posting.kind())
                        .add(posting.date())
                        .add(posting.description())
                        .add(posting.accountId())
                        .add(posting.serviceId())
                        .add(posting.due())
                        .add(posting.clause())
                        .add(posting.appliesTo())
                        .add(posting.reverses())
                        .add(posting.amount())
                        .add(glAccounts)
                        .add(amounts);
            });
        } catch (DuplicateKeyException taken) {
            // Postings to one account take turns, so whoever got this key first posted it to another account.
            throw new Refusal(
                    "The same key was posted to another account at the same moment.",
                    "Check which account it belongs to.");
        }
    }

    private record Row(
            long id,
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
            Money amount,
            List<String> glAccounts,
            List<Money> amounts) {

        Posted posted() {
            Map<GlAccount, Money> lines = new LinkedHashMap<>();
            if (!amount.isZero()) {
                lines.put(GlAccount.RECEIVABLE, amount);
            }
            for (int i = 0; i < glAccounts.size(); i++) {
                lines.put(new GlAccount(glAccounts.get(i)), amounts.get(i));
            }
            return new Posted(
                    id,
                    new Posting(
                            key,
                            kind,
                            date,
                            description,
                            accountId,
                            serviceId,
                            due,
                            clause,
                            appliesTo,
                            reverses,
                            lines));
        }
    }
}
