package org.ratebook.cli;

import java.nio.file.Path;
import org.ratebook.cli.options.DatabaseOptions;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.backup.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Check a backup and load it into an empty database.")
final class RestoreCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A backup from this or any earlier version.")
    Path file;

    @Option(names = "--dry-run", description = "Only check that the file is whole.")
    boolean dryRun;

    @Mixin
    DatabaseOptions database;

    @Override
    public void run() {
        String result = dryRun
                ? file + " is whole, with " + Words.count(Restore.verify(file), "row") + "."
                : "Restored " + Words.count(Restore.into(database.location(), file), "row") + " from " + file + ".";
        spec.commandLine().getOut().println(result);
    }
}
