package org.ratebook.office.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.table.Row;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.platform.transfer.ImportFile;
import org.ratebook.office.platform.transfer.ImportResult;
import org.springframework.stereotype.Component;

/** Reads a file whose rows post to the accounts in its {@code account} column, and hands them on in batches. */
@Component
public class AccountRows {
    private static final int BATCH = 5_000;

    private final Accounts accounts;
    private final Ledger ledger;

    AccountRows(Accounts accounts, Ledger ledger) {
        this.accounts = accounts;
        this.ledger = ledger;
    }

    private record Read<T>(long line, String account, T value) {}

    /**
     * Rejects the rows that name no account. The other accounts are all locked before the first batch, because locking
     * them in the file's order could deadlock with a bill run.
     *
     * @param post posts a batch, and says how many of its rows were new
     */
    public <T> ImportResult load(
            ImportFile file, List<String> columns, Function<Row, T> read, ToIntFunction<List<AccountRow<T>>> post) {
        List<Read<T>> rows = new ArrayList<>();
        file.eachRow(columns, row -> rows.add(new Read<>(row.line(), row.id("account"), read.apply(row))));
        Map<String, Long> ids = new HashMap<>();
        for (List<Read<T>> batch : batches(rows)) {
            ids.putAll(accounts.ids(batch.stream().map(Read::account).toList()));
        }
        ledger.lock(ids.values());

        int added = 0;
        for (List<Read<T>> batch : batches(rows)) {
            added += post.applyAsInt(withAccounts(file, batch, ids));
        }
        return new ImportResult(added, 0, rows.size() - added);
    }

    /**
     * The same for a short file, a row at a time. A row that is refused is rejected with its line.
     *
     * @param add says whether the row was new
     */
    public <T> ImportResult loadEach(
            ImportFile file, List<String> columns, Function<Row, T> read, Predicate<AccountRow<T>> add) {
        return load(file, columns, read, batch -> {
            int added = 0;
            for (AccountRow<T> row : batch) {
                try {
                    added += add.test(row) ? 1 : 0;
                } catch (Refusal refusal) {
                    refusal.problems().forEach(problem -> file.reject(row.line(), problem.cause(), problem.remedy()));
                }
            }
            return added;
        });
    }

    private <T> List<AccountRow<T>> withAccounts(ImportFile file, List<Read<T>> batch, Map<String, Long> ids) {
        Map<Long, Account> byId = accounts.byId(batch.stream()
                .filter(row -> ids.containsKey(row.account()))
                .mapToLong(row -> ids.getOrDefault(row.account(), 0L))
                .toArray());
        List<AccountRow<T>> found = new ArrayList<>();
        for (Read<T> row : batch) {
            Account account = byId.get(ids.getOrDefault(row.account(), 0L));
            if (account == null) {
                file.reject(
                        row.line(),
                        "There is no account " + row.account() + ".",
                        "Check the number and its leading zeros, or import the services first.");
            } else {
                found.add(new AccountRow<>(row.line(), account, row.value()));
            }
        }
        return found;
    }

    private static <T> List<List<T>> batches(List<T> rows) {
        List<List<T>> batches = new ArrayList<>();
        for (int start = 0; start < rows.size(); start += BATCH) {
            batches.add(rows.subList(start, Math.min(rows.size(), start + BATCH)));
        }
        return batches;
    }
}
