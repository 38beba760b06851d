package org.ratebook.cli;

import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.cli.options.InputOptions;
import org.ratebook.cli.output.Format;
import org.ratebook.cli.output.QuotePrinter;
import org.ratebook.cli.output.Warnings;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.quoting.Alternative;
import org.ratebook.engine.quoting.QuoteQuestions;
import org.ratebook.engine.quoting.Quoter;
import org.ratebook.formats.book.Shelf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Quotes construction work from a book, with no database. */
@Command(
        name = "quote",
        description = "Quote an extension, connection or other work, with the tests it meets or fails.")
final class QuoteCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "BOOK", description = "A shipped book's id, or a folder.")
    String bookName;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "WORK",
            description = "A kind of work, or a choice of bases to compare. Left out, they are listed.")
    @Nullable
    String work;

    @Mixin
    InputOptions given;

    @Option(names = "--on", paramLabel = "DATE", description = "Quote as of this date, not by the newest prices.")
    @Nullable
    LocalDate on;

    @Option(names = "--explain", description = "Show how each line is worked out.")
    boolean explain;

    @Option(names = "--format", paramLabel = "text|json", description = "How to print the result.")
    Format format = Format.TEXT;

    @Override
    public void run() {
        Book book = Shelf.standard().open(bookName);
        QuotePrinter printer = new QuotePrinter(spec.commandLine().getOut(), format, explain);
        if (work == null) {
            printer.kinds(book);
        } else if (!book.construction().basesOf(work).isEmpty()) {
            printer.alternatives(Alternative.among(context(book), work));
        } else {
            QuoteQuestions questions = new QuoteQuestions(book, work);
            given.inputs().keySet().stream()
                    .filter(name -> !questions.uses(name))
                    .map(name -> name + " plays no part in this quote.")
                    .forEach(new Warnings(spec));
            printer.quote(new Quoter(context(book), work).quote());
        }
    }

    private RuleContext context(Book book) {
        Map<String, String> inputs = given.inputs();
        if (on != null) {
            inputs.putIfAbsent("as-of", on.toString());
        }
        // Most quotes do not depend on the customer class. It has no default, so those that do must be given it.
        return RuleContext.of(book, inputs.getOrDefault("class", ""), Objects.requireNonNullElse(on, LocalDate.MAX))
                .withInputs(inputs)
                .withValues(given.values(book, new Warnings(spec)));
    }
}
