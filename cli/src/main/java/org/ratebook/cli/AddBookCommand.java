package org.ratebook.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.cli.options.DatabaseOptions;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.formats.book.Shelf;
import org.ratebook.office.Office;
import org.ratebook.office.tariffs.TariffLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "add-book",
        description = "Check a utility's own book, or a new version of one, and bill by it from now on.")
final class AddBookCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    DatabaseOptions database;

    @Parameters(paramLabel = "BOOK", description = "The book's folder, or the id of a shipped book to return to it.")
    String book;

    @Option(names = "--authority", paramLabel = "TEXT", description = "The resolution that adopted it, for the record.")
    @Nullable
    String authority;

    @Override
    public void run() {
        BookFiles files = Shelf.standard().files(book);
        try (Office office = database.open()) {
            String id =
                    office.get(TariffLibrary.class).adopt(files, Objects.requireNonNullElse(authority, "From " + book));
            spec.commandLine()
                    .getOut()
                    .println("The office now bills " + id + " by version "
                            + files.digest().substring(0, 12) + ".");
        }
    }
}
