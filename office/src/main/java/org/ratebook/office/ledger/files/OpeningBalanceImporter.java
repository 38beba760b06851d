package org.ratebook.office.ledger.files;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.ledger.sql.EntryStore;
import org.ratebook.office.ledger.sql.EntryStore.Posted;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Importer;
import org.springframework.stereotype.Component;

/**
 * Balances brought over from the former system. An account may have a row for each old bill, to keep its aging, but
 * they must all come in one file: otherwise a second cut of the same data, dated a day later, would double the debt.
 */
@Component
record OpeningBalanceImporter(SqlClient jdbc, AccountRowReader accountRowReader, Ledger ledger, EntryStore entries)
        implements Importer {

    private record Balance(
            Money amount,
            @Nullable LocalDate date,
            @Nullable LocalDate due) {
        Posting posting(long accountId, LocalDate openedOn) {
            LocalDate on = date == null ? openedOn : date;
            return Posting.of(
                            "opening:" + accountId + ":" + on,
                            EntryKind.OPENING_BALANCE,
                            on,
                            "Balance from the former system")
                    .account(accountId)
                    .due(due)
                    .charge(GlAccount.OPENING_BALANCES, amount)
                    .build();
        }
    }

    @Override
    public String kind() {
        return "balances";
    }

    @Override
    public String description() {
        return "Opening balances from the former system: account,balance,[date,due]. A credit is negative."
                + " With no date, the day the account opened; with no due date, due with the first bill.";
    }

    @Override
    public Permission permission() {
        return Permission.APPROVE;
    }

    @Override
    public ImportResult load(ImportFile file) {
        long lastEntry = jdbc.one(Long.class, "select coalesce(max(id), 0) from ledger_entry");
        jdbc.update("create temporary table listed_balance (key text collate \"C\" primary key)");
        ImportResult result = accountRowReader.load(
                file,
                List.of("account", "balance"),
                row -> {
                    Money amount = row.money("balance");
                    new MoneyChecks().fitsTheLedger("", amount).refuseIfAny();
                    return new Balance(
                            amount,
                            row.optional("date", row::date).orElse(null),
                            row.optional("due", row::date).orElse(null));
                },
                batch -> post(file, batch, lastEntry));
        jdbc.update("drop table listed_balance");
        return result;
    }

    private int post(ImportFile file, List<AccountRow<Balance>> batch, long lastEntry) {
        List<Posting> postings = batch.stream()
                .map(row ->
                        row.value().posting(row.account().id(), row.account().openedOn()))
                .toList();
        List<String> keys = postings.stream().map(Posting::key).toList();
        Map<String, Posted> earlier = entries.withKeys(keys);
        Set<String> notListedAbove = list(keys);
        Set<Long> openedBefore = opened(batch, lastEntry);
        List<Posting> fresh = new ArrayList<>();
        for (int i = 0; i < batch.size(); i++) {
            AccountRow<Balance> row = batch.get(i);
            Posting posting = postings.get(i);
            Posted first = earlier.get(posting.key());
            boolean repeat = first != null && first.posting().equals(posting);
            if (!notListedAbove.remove(posting.key())) {
                file.reject(
                        row.line(),
                        "Account " + row.account().number() + " has two balances dated " + posting.date() + ".",
                        "Add them up, or give each its own date.");
            } else if (!repeat
                    && (first != null || openedBefore.contains(row.account().id()))) {
                file.reject(
                        row.line(),
                        "Account " + row.account().number() + " was already given a different opening balance.",
                        "Leave this row out, and correct the balance with an adjustment.");
            } else if (!repeat && !posting.amount().isZero()) {
                fresh.add(posting);
            }
        }
        return ledger.postAll(fresh).size();
    }

    /** Notes the keys, in the database since a file may have millions, and gives those that no earlier batch had. */
    private Set<String> list(List<String> keys) {
        return new HashSet<>(
                jdbc.sql("insert into listed_balance select unnest(:keys::text[]) on conflict do nothing returning key")
                        .param("keys", keys.toArray(String[]::new))
                        .query((row, number) -> row.getString(1))
                        .list());
    }

    /** The accounts that had an opening balance before this file. */
    private Set<Long> opened(List<AccountRow<Balance>> batch, long lastEntry) {
        return jdbc.sql("""
                        select account_id from ledger_entry e
                        where account_id = any(:accounts) and kind = 'opening-balance' and id <= :last
                          and not exists (select from ledger_entry where reverses = e.id)""")
                .param(
                        "accounts",
                        batch.stream().mapToLong(row -> row.account().id()).toArray())
                .param("last", lastEntry)
                .query((row, number) -> row.getLong(1))
                .set();
    }
}
