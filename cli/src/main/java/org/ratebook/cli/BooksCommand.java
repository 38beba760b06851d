package org.ratebook.cli;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.List;
import org.ratebook.cli.output.BookPrinter;
import org.ratebook.cli.output.CoveragePrinter;
import org.ratebook.cli.output.Format;
import org.ratebook.cli.output.Json;
import org.ratebook.cli.output.PriceChangePrinter;
import org.ratebook.cli.output.TextTable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.PriceChange;
import org.ratebook.formats.book.BookReader;
import org.ratebook.formats.book.BookSchema;
import org.ratebook.formats.book.Shelf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "books", description = "List, show, check and compare tariff books.")
final class BooksCommand implements Runnable {
    private static final String BOOK = "A shipped book's id, or a folder.";

    @Spec
    CommandSpec spec;

    @Option(
            names = "--format",
            paramLabel = "text|json",
            scope = picocli.CommandLine.ScopeType.INHERIT,
            description = "How to print the result.")
    Format format = Format.TEXT;

    @Override
    public void run() {
        List<Book> books =
                Shelf.standard().ids().stream().map(Shelf.standard()::open).toList();
        if (format == Format.JSON) {
            Json.print(
                    out(),
                    Json.object(
                            "books", books.stream().map(BookPrinter::heading).toList()));
            return;
        }
        TextTable table =
                new TextTable("lll").row("Book", "Utility", "Schedules").divider();
        books.forEach(book -> table.row(
                book.id(), book.utility(), String.join(", ", book.schedules().keySet())));
        table.print(out(), "");
    }

    @Command(description = "Show a book's schedules, prices, values, rules and interpretations.")
    void show(@Parameters(paramLabel = "BOOK", description = BOOK) String name) {
        new BookPrinter(Shelf.standard().open(name)).print(out(), format);
    }

    @Command(description = "Report every mistake in a book, and run its worked examples.")
    int check(@Parameters(paramLabel = "BOOK", description = BOOK) String name) {
        BookReader reader = BookReader.of(Shelf.standard().files(name));
        Book book = reader.fullyChecked();
        List<Problem> failed = reader.failedExamples();
        int passed = book.examples().size() - failed.size();
        if (format == Format.JSON) {
            Json.print(out(), Json.object("book", book.id(), "passed", passed, "failed", failed));
        } else {
            failed.forEach(out()::println);
            out().println(book.id() + " is well formed. Worked examples that agree: " + passed + " of "
                    + book.examples().size() + ".");
        }
        return failed.isEmpty() ? 0 : 1;
    }

    @Command(description = "List the prices that differ between two dates, and mark those that moved unlike the rest.")
    void diff(
            @Parameters(paramLabel = "BOOK", description = BOOK) String name,
            @Parameters(paramLabel = "DATE", description = "The date of the old prices.") LocalDate first,
            @Parameters(paramLabel = "DATE", description = "The date of the new prices.") LocalDate second) {
        new PriceChangePrinter(
                        first, second, PriceChange.between(Shelf.standard().open(name), first, second))
                .print(out(), format);
    }

    @Command(description = "List every clause of a book's tariff, and what computes it or records it.")
    void coverage(@Parameters(paramLabel = "BOOK", description = BOOK) String name) {
        new CoveragePrinter(BookReader.of(Shelf.standard().files(name)).withSoundIndex()).print(out(), format);
    }

    @Command(description = "Print the JSON Schema of a book's files, for an editor.")
    void schema() {
        Json.print(out(), BookSchema.tree());
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
