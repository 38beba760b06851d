package org.ratebook.office.ledger.sql;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.LedgerEntries;
import org.ratebook.office.ledger.LedgerEntry;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Component;

/** The table of ledger entries. An entry's receivable line is a column, and its other lines are arrays. */
@Component
public record EntryStore(SqlClient jdbc, Copy copy) implements LedgerEntries {
    private static final String COLUMNS =
            "id, key, kind, date, description, account_id, service_id, due, clause, applies_to, reverses, amount,"
                    + " gl_accounts, amounts";

    /** The columns of a {@link LedgerEntry}, for a query on {@code ledger_entry e}. */
    private static final String ENTRY_COLUMNS = """
            e.id, e.key, e.account_id, e.kind, e.date, e.due, e.description, e.clause, e.amount, e.reverses,
            (select r.id from ledger_entry r where r.reverses = e.id) as reversed_by
            """;

    public record Posted(long id, Posting posting) {}

    public Optional<LedgerEntry> find(String key) {
        return jdbc.find(LedgerEntry.class, "select " + ENTRY_COLUMNS + " from ledger_entry e where e.key = ?", key);
    }

    public Optional<LedgerEntry> find(long id) {
        return jdbc.find(LedgerEntry.class, "select " + ENTRY_COLUMNS + " from ledger_entry e where e.id = ?", id);
    }

    public Map<Long, LedgerEntry> byId(long[] ids) {
        return jdbc
                .list(LedgerEntry.class, "select " + ENTRY_COLUMNS + " from ledger_entry e where e.id = any(?)", ids)
                .stream()
                .collect(toMap(LedgerEntry::id, entry -> entry));
    }

    @Override
    public Paged<RunningEntry> of(long accountId, Paging paging) {
        return paging.fetch(jdbc.sql("select " + ENTRY_COLUMNS + """
                                , e.balance
                                from (select *, sum(amount) over (order by date, id) as balance
                                      from ledger_entry where account_id = :account) e
                                order by e.date desc, e.id desc limit :limit offset :offset""").param("account", accountId), RunningEntry.class);
    }

    @Override
    public List<EntryLine> lines(long entryId) {
        return jdbc.list(EntryLine.class, """
                        select l.gl_account, c.code, c.title, greatest(l.amount, 0) as debit, greatest(-l.amount, 0) as credit
                        from ledger_line l cross join lateral ledger_gl_code_of(l.gl_account) c
                        where l.entry_id = ? order by l.amount < 0, l.position""", entryId);
    }

    /** The entries that a bill covers and the previous bill did not, oldest first. */
    public List<LedgerEntry> sincePreviousBill(LedgerEntry bill) {
        return jdbc.sql("""
                        with covered as (
                            select * from ledger_entry where account_id = :accountId and id < :id and date <= :date),
                        previous as (select id, date from covered where kind = 'bill' order by date desc, id desc limit 1)
                        select""" + " " + ENTRY_COLUMNS + """
                        from covered e
                        where e.amount <> 0
                          and not exists (select from previous p where e.id <= p.id and e.date <= p.date)
                        order by e.date, e.id""")
                .paramSource(bill)
                .query(LedgerEntry.class)
                .list();
    }

    /** The newest entries other than bills, payments and their reversals. */
    public List<LedgerEntry> forTimeline(long accountId, int limit) {
        return jdbc.list(LedgerEntry.class, "select " + ENTRY_COLUMNS + """
                        from ledger_entry e left join ledger_entry undone on undone.id = e.reverses
                        where e.account_id = ? and coalesce(undone.kind, e.kind) not in ('bill', 'payment')
                        order by e.date desc, e.id desc limit ?""", accountId, limit);
    }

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

    /** COPY returns no ids, so they are reserved first. */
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
            // Postings to one account hold its lock, so whoever got this key first posted it to another account.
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
