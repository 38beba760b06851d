package org.ratebook.office.ledger.files;

import java.time.LocalDate;
import java.util.ArrayList;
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
import org.ratebook.office.ledger.sql.OpeningBalanceStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Importer;
import org.springframework.stereotype.Component;

/**
 * Balances brought over from the former system. An account may have a row for each old bill, to keep its aging, but
 * they must all come in one file: otherwise a second extract of the same data, dated a day later, would double the
 * debt.
 */
@Component
record OpeningBalanceImporter(
        OpeningBalanceStore store, AccountRowReader accountRowReader, Ledger ledger, EntryStore entries)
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
    public Kind fileKind() {
        return new Kind(
                "balances",
                Permission.APPROVE,
                "Opening balances from the former system: account,balance,[date,due]. A credit is negative."
                        + " With no date, the day the account opened; with no due date, due with the first bill.");
    }

    @Override
    public ImportResult load(ImportFile file) {
        long lastEntry = store.lastEntryId();
        store.createKeyTable();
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
        store.dropKeyTable();
        return result;
    }

    private int post(ImportFile file, List<AccountRow<Balance>> batch, long lastEntry) {
        List<Posting> postings = batch.stream()
                .map(row ->
                        row.value().posting(row.account().id(), row.account().openedOn()))
                .toList();
        List<String> keys = postings.stream().map(Posting::key).toList();
        Map<String, Posted> earlier = entries.withKeys(keys);
        Set<String> notListedAbove = store.addKeys(keys);
        Set<Long> openedBefore = store.alreadyOpened(
                batch.stream().mapToLong(row -> row.account().id()).toArray(), lastEntry);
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
}
