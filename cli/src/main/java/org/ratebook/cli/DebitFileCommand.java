package org.ratebook.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.cli.options.DatabaseOptions;
import org.ratebook.cli.output.Warnings;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.Office;
import org.ratebook.office.autopay.DebitFiles;
import org.ratebook.office.autopay.DebitRun;
import org.ratebook.office.autopay.DebitWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "debit-file",
        description = "Write the NACHA file that debits the bills falling due, and post its payments.")
final class DebitFileCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    DatabaseOptions database;

    @Option(names = "--on", paramLabel = "DATE", description = "The day that the file goes to the bank.")
    @Nullable
    LocalDate on;

    @Option(
            names = "--effective",
            paramLabel = "DATE",
            description = "The day of the debits (default: the next banking day).")
    @Nullable
    LocalDate effective;

    @Option(names = "--again", paramLabel = "NUMBER", description = "Instead, save a file that was written before.")
    @Nullable
    Long again;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "A new file, which only you can read.")
    Path out;

    @Override
    public void run() {
        if ((on == null) == (again == null) || (again != null && effective != null)) {
            throw new Refusal(
                    "It is not clear which file is wanted.", "Give --on for a new one, or --again for an earlier one.");
        }
        Path folder = out.toAbsolutePath().getParent();
        if (Files.exists(out) || folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new Refusal(new Problem(
                    out.toString(), "it exists already, or its folder cannot be written in", "Name a new file."));
        }
        try (Office office = database.open()) {
            DebitFiles files = office.get(DebitFiles.class);
            DebitRun run = on != null
                    ? office.get(DebitWriter.class).write(on, effective)
                    : new DebitRun(files.get(Objects.requireNonNull(again)), List.of());
            run.leftOut().forEach(new Warnings(spec));
            if (run.file() != null) {
                files.save(run.file().id(), out);
            }
            spec.commandLine().getOut().println(run.summary());
        }
    }
}
