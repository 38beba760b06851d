package org.ratebook.cli.output;

import java.io.PrintWriter;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.book.PriceChange;

/** What {@code books diff} prints. */
public record PriceChangePrinter(LocalDate first, LocalDate second, List<PriceChange> changes) implements Printer {
    @Override
    public Object json() {
        return Json.object(
                "changes",
                changes.stream()
                        .map(change -> Json.object(
                                "schedule", change.schedule(),
                                "charge", change.charge(),
                                "before", change.before(),
                                "after", change.after(),
                                "percent",
                                        change.percent() == null
                                                ? null
                                                : change.percent().toPlaces(2, RoundingMode.HALF_UP),
                                "outlier", change.outlier(),
                                "clause", change.clause()))
                        .toList());
    }

    @Override
    public void text(PrintWriter out) {
        if (changes.isEmpty()) {
            out.println("No price differs between " + first + " and " + second + ".");
            return;
        }
        TextTable table = new TextTable("llrrrl")
                .row("Schedule", "Charge", first, second, "Change")
                .divider();
        for (PriceChange change : changes) {
            String mark = change.outlier() ? "<- outlier (" + change.clause() + ")" : "";
            table.row(
                    change.schedule(),
                    change.charge(),
                    change.before(),
                    change.after(),
                    signed(change.percent()),
                    mark);
        }
        table.print(out, "");
        PriceChange.median(changes)
                .ifPresent(median -> out.printf(
                        "%nPrices changed: %d. The median change is %s, and %d lie more than %s points from it.%n",
                        changes.size(),
                        signed(median),
                        changes.stream().filter(PriceChange::outlier).count(),
                        PriceChange.OUTLIER_POINTS));
    }

    private static String signed(@Nullable Exact percent) {
        return percent == null ? "" : String.format(Locale.US, "%+.1f%%", percent.toPlaces(1, RoundingMode.HALF_UP));
    }
}
