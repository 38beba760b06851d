package org.ratebook.cli;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.cli.output.Warnings;
import org.ratebook.engine.Names;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.urdb.UrdbImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "import-urdb", description = "Turn an OpenEI Utility Rate Database record into a book.")
final class ImportUrdbCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The record, as JSON.")
    Path file;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FOLDER",
            description = "Where to write the book. Its name is the book's id.")
    Path folder;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            defaultValue = "America/Los_Angeles",
            description = "The utility's time zone, which a record does not give (default: ${DEFAULT-VALUE}).")
    ZoneId zone;

    @Option(names = "--label", paramLabel = "LABEL", description = "Which record to take from a file of several.")
    @Nullable
    String label;

    @Option(names = "--replace", description = "Overwrite a book that is already in the folder.")
    boolean replace;

    @Override
    public void run() {
        UrdbImport imported = UrdbImport.of(InputFile.of(file), label, bookId(), zone);
        imported.writeTo(folder, replace);
        imported.warnings().forEach(new Warnings(spec));
        spec.commandLine()
                .getOut()
                .println("Wrote " + folder.resolve(BookFiles.MAIN) + ". Its schedule is '" + UrdbImport.SCHEDULE
                        + "', and its hours are in " + zone + ".");
    }

    private String bookId() {
        String name = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "");
        String id = Names.slug(name).replaceAll("^-|-$", "");
        return id.isEmpty() ? "imported" : id;
    }
}
