package org.ratebook.cli;

import org.ratebook.cli.options.DatabaseOptions;
import org.ratebook.office.Office;
import org.ratebook.office.platform.files.Exports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Write every record of a kind as CSV.")
final class ExportCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    DatabaseOptions database;

    @Parameters(
            paramLabel = "KIND",
            description = "bills, balances, ledger, notices and others; an unknown kind lists them all.")
    String kind;

    @Override
    public void run() {
        try (Office office = database.open()) {
            office.get(Exports.class).write(kind, spec.commandLine().getOut());
        }
    }
}
