package org.ratebook.office.accounts.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.database.Locks;
import org.ratebook.office.platform.database.PlannerStatistics;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Importer;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** Brings existing services from another system. Nobody moves in, so no fee or deposit is charged. */
@Component
record ServiceImporter(
        LeadingZeros.Factory zeros,
        Accounts accounts,
        Services services,
        Locks locks,
        ScheduleCatalog catalog,
        TariffLibrary library,
        ServiceLoader loader,
        PlannerStatistics statistics)
        implements Importer {
    private static final int ROWS_AT_ONCE = 5000;

    @Override
    public Kind fileKind() {
        return new Kind(
                "services",
                Permission.SERVE_CUSTOMERS,
                "Existing accounts and services, one row a meter: " + String.join(", ", ServiceRow.REQUIRED)
                        + ". Optional: " + String.join(", ", ServiceRow.OPTIONAL) + ", and any of the book's inputs.");
    }

    @Override
    public ImportResult load(ImportFile file) {
        locks.hold(Moves.LOCK);
        ScheduleCatalog.Snapshot books = catalog.snapshot();
        InputColumns inputs = new InputColumns(books, List.copyOf(library.ids()), file::warn);
        Chunks chunks = new Chunks(file);
        file.eachRow(ServiceRow.REQUIRED, row -> {
            String book = books.resolve(row.text("book"));
            chunks.add(ServiceRow.of(row, book, inputs.of(row, book), books));
        });
        chunks.flush();
        chunks.combine();
        return new ImportResult(chunks.added, 0, chunks.rows - chunks.added);
    }

    /** Gathers rows that do not depend on each other, to be checked and written as sets. */
    private final class Chunks {
        private final ImportFile file;
        private final Map<String, ServiceRow> waiting = new LinkedHashMap<>();
        private final List<ServiceRow> combined = new ArrayList<>();
        private final DuplicateServiceCheck duplicates =
                new DuplicateServiceCheck(accounts, services, zeros.ofAccounts(), zeros.ofMeters());
        private long rows;
        private long added;
        private long addedWhenAnalyzed = ROWS_AT_ONCE / 5;

        Chunks(ImportFile file) {
            this.file = file;
        }

        void add(ServiceRow row) {
            rows++;
            if (row.combineWith() != null) {
                combined.add(row);
                return;
            }
            if (waiting.size() == ROWS_AT_ONCE || waiting.containsKey(row.key())) {
                flush();
            }
            waiting.put(row.key(), row);
        }

        void flush() {
            added += loader.load(duplicates.without(waiting.values(), file), file);
            waiting.clear();
            if (added >= 4 * addedWhenAnalyzed) {
                // Plans made while the tables were small would scan them for every row of a large file.
                statistics.refresh();
                addedWhenAnalyzed = added;
            }
        }

        /** Last, so that the order of the rows does not matter. */
        void combine() {
            combined.forEach(row -> added += loader.load(duplicates.without(List.of(row), file), file));
        }
    }
}
