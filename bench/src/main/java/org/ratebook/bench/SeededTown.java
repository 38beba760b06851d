package org.ratebook.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.ratebook.office.Office;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRunResult;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.platform.database.DatabaseLocation;
import org.ratebook.office.platform.files.ImportRun;
import org.ratebook.office.platform.files.Imports;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;

/** An office in a temporary folder, filled through its own imports. Closing it deletes the folder. */
final class SeededTown implements AutoCloseable {
    private final Path folder;
    private final Office office;
    private final TownFiles files;

    SeededTown() throws IOException {
        folder = Files.createTempDirectory("ratebook-bench-");
        office = Office.serve(database(), "127.0.0.1", 0);
        files = new TownFiles(folder);
    }

    DatabaseLocation database() {
        return new DatabaseLocation.Folder(folder.resolve("data"));
    }

    Office office() {
        return office;
    }

    TownFiles files() {
        return files;
    }

    Path folder() {
        return folder;
    }

    /** A file's name is its kind. */
    ImportRun load(Path file) {
        return office.get(Imports.class).load(String.valueOf(file.getFileName()).replace(".csv", ""), file);
    }

    /** A run that leaves work undone would make a fine figure, so it is a failure. */
    BillRunResult bill(BillRunRequest request, long expected) {
        BillRunResult result = office.get(BillRuns.class).issue(request, Progress.NONE);
        if (result.bills() != expected) {
            throw new IllegalStateException("Expected " + expected + " bills. " + result.describe("Issued"));
        }
        return result;
    }

    /** Every account that meets an SQL condition pays its balance. */
    ImportRun pay(LocalDate on, String condition) throws IOException {
        return load(files.write(
                "payments",
                "id,account,date,amount,method",
                rows -> office.get(JdbcClient.class)
                        .sql(
                                "select number || ',' || ? || ',' || balance from ledger_balance join account on id = account_id"
                                        + " where balance > 0 and " + condition + " order by id")
                        .param(on.toString())
                        .query(String.class)
                        .list()
                        .forEach(row ->
                                rows.accept(on + "-" + String.valueOf(row).split(",", 2)[0] + "," + row + ",check"))));
    }

    @Override
    public void close() throws IOException {
        office.close();
        FileSystemUtils.deleteRecursively(folder);
    }
}
