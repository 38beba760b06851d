package org.ratebook.office.ledger.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.table.Problems;
import org.ratebook.formats.table.Row;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.files.LeadingZeros;
import org.ratebook.office.accounts.files.LeadingZeros.RefusedRow;
import org.ratebook.office.ledger.AccountChanges;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.database.PlannerStatistics;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.springframework.stereotype.Component;

/** Reads a file whose rows post to the accounts in its {@code account} column, and hands them on in batches. */
@Component
public record AccountRowReader(
        LeadingZeros.Factory leadingZeros,
        Accounts accounts,
        Ledger ledger,
        PlannerStatistics statistics,
        AccountChanges changes) {
    private static final int BATCH = 5_000;

    private record Read<T>(long line, String account, T value) {}

    /**
     * Holds one batch in memory at a time, and rejects the rows that name no account.
     *
     * @param post posts a batch, and says how many of its rows were new
     */
    public <T> ImportResult load(
            ImportFile file, List<String> columns, Function<Row, T> read, ToIntFunction<List<AccountRow<T>>> post) {
        lockAccounts(file, columns);
        Batches<T> batches = new Batches<>(file, post);
        file.eachRow(columns, row -> batches.add(new Read<>(row.line(), row.id("account"), read.apply(row))));
        batches.flush();
        return new ImportResult(batches.added, 0, batches.rows - batches.added);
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
                    file.reject(row.line(), refusal);
                }
            }
            return added;
        });
    }

    /** A pass of its own, because locking the accounts in the file's order could deadlock with a bill run. */
    private void lockAccounts(ImportFile file, List<String> columns) {
        BitSet ids = new BitSet();
        List<String> numbers = new ArrayList<>();
        Runnable lookUp = () -> {
            accounts.ids(numbers).values().forEach(id -> ids.set(Math.toIntExact(id)));
            numbers.clear();
        };
        // The second pass reports the bad rows.
        file.table().forEach(columns, new Problems(ImportFile.PROBLEMS_KEPT), row -> {
            numbers.add(row.id("account"));
            if (numbers.size() == BATCH) {
                lookUp.run();
            }
        });
        lookUp.run();
        ledger.lock(ids.stream().mapToObj(Long::valueOf).toList());
    }

    private final class Batches<T> {
        private final ImportFile file;
        private final ToIntFunction<List<AccountRow<T>>> post;
        private final LeadingZeros zeros = leadingZeros.ofAccounts();
        private final List<Read<T>> waiting = new ArrayList<>();
        private long rows;
        private long added;
        private long addedWhenAnalyzed = BATCH / 5;

        Batches(ImportFile file, ToIntFunction<List<AccountRow<T>>> post) {
            this.file = file;
            this.post = post;
        }

        void add(Read<T> row) {
            rows++;
            waiting.add(row);
            if (waiting.size() == BATCH) {
                flush();
            }
        }

        void flush() {
            List<Read<T>> batch = List.copyOf(waiting);
            waiting.clear();
            added += post.applyAsInt(withAccounts(batch));
            changes.followUp();
            if (added >= 4 * addedWhenAnalyzed) {
                // Plans made while the tables were small would scan them for every batch of a large file.
                statistics.refresh();
                addedWhenAnalyzed = added;
            }
        }

        private List<AccountRow<T>> withAccounts(List<Read<T>> batch) {
            Map<String, Long> ids =
                    accounts.ids(batch.stream().map(Read::account).toList());
            Map<Long, Account> byId = accounts.byId(Ledger.array(ids.values()));
            List<AccountRow<T>> found = new ArrayList<>();
            List<RefusedRow> unknown = new ArrayList<>();
            for (Read<T> row : batch) {
                Account account = byId.get(ids.get(row.account()));
                if (account == null) {
                    var refusal = new Refusal(
                            "There is no account " + row.account() + ".",
                            "Check the number, or import the services first.");
                    unknown.add(new RefusedRow(row.line(), row.account(), refusal));
                } else {
                    found.add(new AccountRow<>(row.line(), account, row.value()));
                }
            }
            zeros.reject(file, unknown);
            return found;
        }
    }
}
