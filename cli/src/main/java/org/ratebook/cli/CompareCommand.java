package org.ratebook.cli;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.ratebook.formats.table.CsvOutput;
import org.ratebook.office.Office;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.web.Chart;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.studio.BookComparisons;
import org.ratebook.office.studio.Comparison;
import org.ratebook.office.studio.Figures;
import org.ratebook.office.studio.Impact;
import org.ratebook.office.studio.Sum;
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
    enum Output {
        TEXT,
        JSON,
        CSV
    }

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
    Output format = Output.TEXT;

    @Override
    public void run() {
        TestPeriod period = new TestPeriod(from, to).checked();
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        try (Office office = database.open()) {
            BookComparisons.Result result =
                    office.get(BookComparisons.class).compare(book, with, period, latestPrices, new Tenths(err));
            Comparison comparison = result.comparison();
            if (comparison.bills() == 0) {
                err.printf("warning: no billed period of %s ended after %s and by %s.%n", comparison.book(), from, to);
            }
            comparison.warnings().forEach(warning -> err.println("warning: " + warning));
            switch (format) {
                case TEXT -> text(comparison, out);
                case JSON -> Json.print(out, office.get(JsonMapper.class).convertValue(comparison, Map.class));
                case CSV -> csv(result.impacts(), out);
            }
        }
    }

    private void text(Comparison comparison, PrintWriter out) {
        out.printf("%s, priced under %s: periods that ended after %s and by %s%n%n", book, with, from, to);
        TextTable.paragraph(out, "", Figures.summary(comparison));
        TextTable table = new TextTable("lrrrrr");
        section(table, "Total", List.of(comparison.total(), comparison.revenue()));
        if (!comparison.billed().equals(comparison.before())) {
            table.note("As issued, at the prices and values of the time and with any true-ups, they came to "
                    + comparison.billed().display() + ".");
        }
        section(table, "Class", comparison.classes());
        section(table, "Schedule", comparison.schedules());
        section(table, "Charge", comparison.charges());
        section(
                table,
                "Most affected",
                comparison.mostByAmount().stream()
                        .map(each -> new Sum(
                                each.account() + " " + each.name(),
                                each.bills(),
                                each.before(),
                                each.after(),
                                each.change(),
                                each.percent()))
                        .toList());
        table.print(out, "");
        for (Chart chart :
                comparison.higher() + comparison.lower() == 0 ? List.<Chart>of() : Figures.spreads(comparison)) {
            TextTable bars = new TextTable("lrl").row().row(chart.title(), "Bills");
            for (int i = 0; i < chart.labels().size(); i++) {
                bars.row(
                        chart.labels().get(i),
                        Show.number(chart.series().get(0).values().get(i)),
                        "#".repeat((Figures.bar(chart, i) + 1) / 2));
            }
            bars.print(out, "");
        }
    }

    private static void section(TextTable table, String heading, List<Sum> sums) {
        if (!sums.isEmpty()) {
            table.row()
                    .row(heading, "Bills", "Before", "After", "Change", "Percent")
                    .divider();
            sums.forEach(sum -> table.row(
                    sum.name(),
                    Show.number(sum.bills()),
                    sum.before().display(),
                    sum.after().display(),
                    Figures.change(sum.change()),
                    Figures.percent(sum.percent())));
        }
    }

    private static void csv(List<Impact> impacts, PrintWriter out) {
        CsvOutput csv = new CsvOutput(out);
        csv.row("account", "name", "class", "bills", "before", "after", "change", "percent");
        impacts.forEach(each -> csv.row(
                each.account(),
                each.name(),
                Words.of(each.accountClass()),
                each.bills(),
                each.before(),
                each.after(),
                each.change(),
                each.percent()));
        csv.flush();
    }
}
