package org.ratebook.cli;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.Map;
import org.ratebook.cli.options.DatabaseOptions;
import org.ratebook.cli.output.ComparisonPrinter;
import org.ratebook.cli.output.Json;
import org.ratebook.cli.output.ProgressPrinter;
import org.ratebook.cli.output.TableFormat;
import org.ratebook.cli.output.Warnings;
import org.ratebook.office.Office;
import org.ratebook.office.studio.BookComparison;
import org.ratebook.office.studio.BookComparisons;
import org.ratebook.office.studio.TestPeriod;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tools.jackson.databind.json.JsonMapper;

@Command(
        name = "compare",
        description = "Price billed history under two books, and show the difference. It changes nothing.")
final class CompareCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    DatabaseOptions database;

    @Option(
            names = "--book",
            required = true,
            paramLabel = "BOOK",
            description = "The book whose bills are priced: an id or a folder.")
    String book;

    @Option(
            names = "--with",
            required = true,
            paramLabel = "BOOK",
            description = "The other book: an id, or a folder such as an edited copy.")
    String with;

    @Option(
            names = "--from",
            required = true,
            paramLabel = "DATE",
            description = "Take the periods that ended after this day.")
    LocalDate from;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "DATE",
            description = "Take the periods that ended by this day.")
    LocalDate to;

    @Option(
            names = "--latest-prices",
            description = "Price every period at each book's last prices, not those of its own dates.")
    boolean latestPrices;

    @Option(
            names = "--format",
            paramLabel = "text|json|csv",
            description = "How to print it. CSV has a row for each account.")
    TableFormat format = TableFormat.TEXT;

    @Override
    public void run() {
        TestPeriod period = new TestPeriod(from, to).checked();
        PrintWriter out = spec.commandLine().getOut();
        var warnings = new Warnings(spec);
        var progress = new ProgressPrinter(spec.commandLine().getErr());
        try (Office office = database.open()) {
            BookComparisons.Result result =
                    office.get(BookComparisons.class).compare(book, with, period, latestPrices, progress);
            BookComparison comparison = result.comparison();
            if (comparison.bills() == 0) {
                warnings.accept(
                        "no billed period of %s ended after %s and by %s.".formatted(comparison.book(), from, to));
            }
            comparison.warnings().forEach(warnings);
            switch (format) {
                case TEXT -> {
                    out.printf("%s, priced under %s: periods that ended after %s and by %s%n%n", book, with, from, to);
                    ComparisonPrinter.text(comparison, out);
                }
                case JSON -> Json.print(out, office.get(JsonMapper.class).convertValue(comparison, Map.class));
                case CSV -> ComparisonPrinter.csv(result.impacts(), out);
            }
        }
    }
}
