package org.ratebook.cli;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.Objects;
import org.ratebook.cli.options.InputOptions;
import org.ratebook.cli.output.Format;
import org.ratebook.cli.output.Json;
import org.ratebook.cli.output.TextTable;
import org.ratebook.cli.output.Warnings;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.formula.Outcome;
import org.ratebook.formats.book.Shelf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "rule", description = "Work out a deposit, fee or date by one of a book's rules.")
final class RuleCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "BOOK", description = "A shipped book's id, or a folder.")
    String bookName;

    @Parameters(index = "1", paramLabel = "RULE", description = "'ratebook books show BOOK' lists the rules.")
    String rule;

    @Mixin
    InputOptions given;

    @Option(names = "--on", paramLabel = "DATE", description = "Use the rule and values of this date, not the newest.")
    LocalDate on = LocalDate.MAX;

    @Option(names = "--format", paramLabel = "text|json", description = "How to print the result.")
    Format format = Format.TEXT;

    @Override
    public void run() {
        Book book = Shelf.standard().open(bookName);
        DatedValues values = given.values(book, new Warnings(spec));
        Outcome outcome = book.workOut(rule, given.inputs(), values, on);
        PrintWriter out = spec.commandLine().getOut();
        Object result = outcome.result();
        if (format == Format.JSON) {
            String text = result == null ? null : result.toString();
            Json.print(out, Json.object("result", text, "clause", outcome.clause(), "steps", outcome.steps()));
            return;
        }
        String label = Objects.requireNonNull(book.rules().get(rule)).label();
        String shown = result instanceof Money amount ? amount.display() : Objects.toString(result, "none");
        out.println(label + ": " + shown + " (" + outcome.clause() + ")\n");
        outcome.steps().forEach(step -> TextTable.paragraph(out, "  ", step));
    }
}
