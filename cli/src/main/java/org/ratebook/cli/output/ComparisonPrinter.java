package org.ratebook.cli.output;

import java.io.PrintWriter;
import java.util.List;
import org.ratebook.formats.table.CsvOutput;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.web.Chart;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.studio.BillImpact;
import org.ratebook.office.studio.BookComparison;
import org.ratebook.office.studio.ComparedTotals;
import org.ratebook.office.studio.ComparisonFigures;

/** What {@code compare} prints. */
public final class ComparisonPrinter {
    private ComparisonPrinter() {}

    public static void text(BookComparison comparison, PrintWriter out) {
        TextTable.paragraph(out, "", ComparisonFigures.summary(comparison));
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
                        .map(each -> new ComparedTotals(
                                each.account() + " " + each.name(),
                                each.bills(),
                                each.before(),
                                each.after(),
                                each.change(),
                                each.percent()))
                        .toList());
        table.print(out, "");
        for (Chart chart : comparison.higher() + comparison.lower() == 0
                ? List.<Chart>of()
                : ComparisonFigures.spreads(comparison)) {
            TextTable bars = new TextTable("lrl").row().row(chart.title(), "Bills");
            for (int i = 0; i < chart.labels().size(); i++) {
                bars.row(
                        chart.labels().get(i),
                        Show.number(chart.series().get(0).values().get(i)),
                        "#".repeat((ComparisonFigures.bar(chart, i) + 1) / 2));
            }
            bars.print(out, "");
        }
    }

    private static void section(TextTable table, String heading, List<ComparedTotals> sums) {
        if (!sums.isEmpty()) {
            table.row()
                    .row(heading, "Bills", "Before", "After", "Change", "Percent")
                    .divider();
            sums.forEach(sum -> table.row(
                    sum.name(),
                    Show.number(sum.bills()),
                    sum.before().display(),
                    sum.after().display(),
                    ComparisonFigures.change(sum.change()),
                    ComparisonFigures.percent(sum.percent())));
        }
    }

    public static void csv(List<BillImpact> impacts, PrintWriter out) {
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
