package org.ratebook.office.platform.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.table.DateOrder;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.CommitsAsItGoes;
import org.ratebook.office.platform.database.DataErrors;
import org.ratebook.office.platform.database.Locks;
import org.ratebook.office.platform.database.PlannerStatistics;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs every kind of import the same way: all or nothing, one at a time, and on record. */
@Service
public class Imports {
    private final ObjectProvider<Importer> importers;
    private final ImportHistory history;
    private final TransactionTemplate transactions;
    private final SqlClient jdbc;
    private final Locks locks;
    private final PlannerStatistics statistics;
    private final ChangeLog changes;
    private final ActingUser user;

    Imports(
            ObjectProvider<Importer> importers,
            ImportHistory history,
            TransactionTemplate transactions,
            SqlClient jdbc,
            Locks locks,
            PlannerStatistics statistics,
            ChangeLog changes,
            ActingUser user) {
        this.importers = importers;
        this.history = history;
        this.transactions = transactions;
        this.jdbc = jdbc;
        this.locks = locks;
        this.statistics = statistics;
        this.changes = changes;
        this.user = user;
    }

    /** The kinds that the acting user may import. */
    public List<Importer.Kind> kinds() {
        return importers
                .orderedStream()
                .map(Importer::fileKind)
                .filter(kind -> user.may(kind.permission()))
                .toList();
    }

    /** @throws Refusal with every problem of the file, having changed nothing */
    @CommitsAsItGoes
    public ImportRun load(String kind, ImportFile file, boolean dryRun) {
        ImportRun run = attempt(kind, file, dryRun);
        if (run.refused()) {
            throw new Refusal(history.problems(run.id()));
        }
        return run;
    }

    /** For a local file whose dates are unambiguous. */
    public ImportRun load(String kind, Path file) {
        return load(
                kind, new ImportFile(String.valueOf(file.getFileName()), file, DateOrder.DETECT, Progress.NONE), false);
    }

    /** As {@link #load}, but a refused file is recorded with its problems and returned, not thrown. */
    ImportRun attempt(String kind, ImportFile file, boolean dryRun) {
        Importer importer = importer(kind);
        try {
            if (dryRun) {
                ImportResult result = transactions.execute(transaction -> {
                    transaction.setRollbackOnly();
                    return write(importer, file);
                });
                return history.add(kind, file, true, requireNonNull(result), List.of());
            }
            return requireNonNull(transactions.execute(transaction -> {
                ImportResult result = write(importer, file);
                ImportRun run = history.add(kind, file, false, result, List.of());
                if (result.added() + result.changed() > 0) {
                    changes.record("import", kind, run.summary());
                    statistics.refresh();
                }
                return run;
            }));
        } catch (Refusal | DataAccessException failure) {
            Refusal refusal = DataErrors.asRefusal(failure).orElseThrow(() -> failure);
            return history.add(kind, file, dryRun, new ImportResult(0, 0, 0), file.problemsWith(refusal));
        }
    }

    Importer importer(String kind) {
        Importer importer = FileKinds.find(
                importers.orderedStream().toList(), each -> each.fileKind().name(), kind, "import");
        user.require(importer.fileKind().permission());
        return importer;
    }

    private ImportResult write(Importer importer, ImportFile file) {
        locks.hold("import " + importer.fileKind().name());
        ImportResult result = importer.load(file);
        file.stopIfRejected();
        // A dry run never commits, so deferred constraints must be checked now.
        jdbc.update("set constraints all immediate");
        return result;
    }
}
