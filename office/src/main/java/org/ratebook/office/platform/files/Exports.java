package org.ratebook.office.platform.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.ratebook.formats.table.CsvOutput;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.web.Downloads;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Service;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** Writes CSV files, each from one snapshot of the database. */
@Service
public class Exports {
    private static final MediaType CSV = new MediaType("text", "csv", UTF_8);

    private final ObjectProvider<Exporter> exporters;
    private final SqlClient jdbc;
    private final TransactionTemplate snapshot;

    Exports(ObjectProvider<Exporter> exporters, SqlClient jdbc, PlatformTransactionManager transactions) {
        this.exporters = exporters;
        this.jdbc = jdbc;
        this.snapshot = new TransactionTemplate(transactions);
        snapshot.setReadOnly(true);
        snapshot.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);
    }

    public List<Exporter> kinds() {
        return exporters.orderedStream().toList();
    }

    public void write(String kind, Writer out) {
        write(exporter(kind)::write, out);
    }

    /** Starts with a byte-order mark, without which Excel misreads accented names. */
    public ResponseEntity<Resource> download(String fileName, Consumer<ExportFile> content) {
        return Downloads.large(
                fileName, CSV, bytes -> write(content, new OutputStreamWriter(bytes, UTF_8).append('\uFEFF')));
    }

    /** As the command writes it, for programs. */
    ResponseEntity<Resource> plain(String kind) {
        return Downloads.large(kind + ".csv", CSV, bytes -> write(kind, new OutputStreamWriter(bytes, UTF_8)));
    }

    Exporter exporter(String kind) {
        return FileKinds.find(kinds(), Exporter::kind, kind, "export");
    }

    public void write(Consumer<ExportFile> content, Writer out) {
        var csv = new CsvOutput(out);
        snapshot.executeWithoutResult(transaction -> content.accept(new ExportFile(jdbc, csv)));
        csv.flush();
    }
}
