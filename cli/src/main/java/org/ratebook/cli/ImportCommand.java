package org.ratebook.cli;

import java.nio.file.Path;
import org.ratebook.cli.options.DatabaseOptions;
import org.ratebook.cli.output.Warnings;
import org.ratebook.formats.table.DateOrder;
import org.ratebook.office.Office;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportRun;
import org.ratebook.office.platform.files.Imports;
import org.ratebook.office.platform.tasks.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Import a file: all of it or, if any row is bad, none. Repeating it changes nothing.")
final class ImportCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    DatabaseOptions database;

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description = "services, values, reads, usage, payments and others; an unknown kind lists them all.")
    String kind;

    @Parameters(index = "1", paramLabel = "FILE")
    Path file;

    @Option(names = "--dry-run", description = "Check the file and report what would change, changing nothing.")
    boolean dryRun;

    @Option(
            names = "--dates",
            paramLabel = "month-first|day-first",
            description = "How to read 01/02/2024, where the file does not show.")
    DateOrder dates = DateOrder.DETECT;

    @Override
    public void run() {
        var input = new ImportFile(file.toString(), file, dates, Progress.NONE);
        try (Office office = database.open()) {
            ImportRun run = office.get(Imports.class).load(kind, input, dryRun);
            run.warnings().forEach(new Warnings(spec));
            spec.commandLine().getOut().println(run.summary());
        }
    }
}
