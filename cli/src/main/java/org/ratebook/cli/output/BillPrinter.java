package org.ratebook.cli.output;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.engine.rating.Line;
import org.ratebook.engine.rating.RatedBill;
import org.ratebook.formats.table.CsvOutput;

/** A rated bill as text, JSON or CSV. */
public record BillPrinter(
        Book book,
        String schedule,
        BillingPeriod period,
        @Nullable LocalDate ratesAsOf,
        RatedBill bill) {
    public void text(PrintWriter out, boolean explain) {
        out.println(book.utility() + ": " + book.schedule(schedule).name());
        out.println(Paragraph.spell(period.from()) + " through "
                + Paragraph.spell(period.to().minusDays(1))
                + " (" + period.days() + (period.days() == 1 ? " day)" : " days)")
                + (period.opening() ? ", opening bill" : "")
                + (period.closing() ? ", closing bill" : "")
                + (ratesAsOf == null ? "" : ", at the rates of " + Paragraph.spell(ratesAsOf)));
        out.println();
        TextTable table = new TextTable("lrrrl")
                .row("Charge", "Quantity", "Price", "Amount", "Clause")
                .divider();
        for (Line line : bill.lines()) {
            table.row(
                    line.description(),
                    line.displayQuantity(),
                    line.displayPrice(),
                    line.amount().display(),
                    line.clause());
            if (explain) {
                line.steps().forEach(table::note);
            }
        }
        table.divider().row("Total", "", "", bill.total().display()).print(out, "");
    }

    public void json(PrintWriter out, List<String> warnings) {
        List<?> lines = bill.lines().stream()
                .map(line -> Json.object(
                        "description", line.description(),
                        "quantity", plain(line.quantity()),
                        "unit", line.unit(),
                        "price", line.price(),
                        "amount", line.amount(),
                        "clause", line.clause(),
                        "charge", line.charge(),
                        "category", line.category(),
                        "from", line.from(),
                        "to", line.to(),
                        "steps", line.steps()))
                .toList();
        Json.print(
                out,
                Json.object(
                        "book",
                        book.id(),
                        "schedule",
                        schedule,
                        "from",
                        period.from(),
                        "to",
                        period.to(),
                        "total",
                        bill.total(),
                        "lines",
                        lines,
                        "warnings",
                        warnings));
    }

    /** A row for each line and none for the total, so that the amount column can be summed. */
    public void csv(PrintWriter out, boolean explain) {
        CsvOutput csv = new CsvOutput(out);
        List<String> columns =
                List.of("description", "quantity", "unit", "price", "amount", "clause", "from", "to", "steps");
        int width = explain ? columns.size() : columns.size() - 1;
        csv.row(columns.subList(0, width));
        for (Line line : bill.lines()) {
            List<Object> cells = List.of(
                    line.description(),
                    plain(line.quantity()),
                    line.unit(),
                    line.price().toBigDecimal(),
                    line.amount(),
                    line.clause(),
                    line.from(),
                    line.to(),
                    String.join(". ", line.steps()));
            csv.row(cells.subList(0, width));
        }
        csv.flush();
    }

    private static BigDecimal plain(Exact quantity) {
        BigDecimal stripped = quantity.toBigDecimal().stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
