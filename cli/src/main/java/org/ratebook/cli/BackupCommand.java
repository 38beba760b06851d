package org.ratebook.cli;

import java.nio.file.Path;
import org.ratebook.cli.options.DatabaseOptions;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.backup.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "backup", description = "Write the whole office to one file, as it stood at one moment.")
final class BackupCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The backup to write. An earlier backup of this name is replaced.")
    Path file;

    @Mixin
    DatabaseOptions database;

    @Override
    public void run() {
        long rows = Backup.write(database.location(), file);
        spec.commandLine().getOut().println("Backed up " + Words.count(rows, "row") + " to " + file + ".");
    }
}
