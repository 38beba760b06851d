package org.ratebook.cli.output;

import java.io.PrintWriter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Names;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.quoting.Alternative;
import org.ratebook.engine.quoting.Quote;
import org.ratebook.engine.quoting.QuoteQuestions;

/** What {@code quote} prints. */
public record QuotePrinter(PrintWriter out, Format format, boolean explain) {

    public void kinds(Book book) {
        List<Object> json = new ArrayList<>();
        TextTable table = new TextTable("ll");
        book.works().forEach((id, work) -> {
            Set<String> inputs = new QuoteQuestions(book, id).toQuote().keySet();
            json.add(Json.object(
                    "id",
                    id,
                    "name",
                    work.name(),
                    "basisOf",
                    work.basisOf(),
                    "inputs",
                    inputs,
                    "clause",
                    work.clause()));
            String choice = work.basisOf() == null ? "" : ", a basis of '" + work.basisOf() + "'";
            table.row(id, work.name() + choice + " (" + work.clause() + ")")
                    .note("Inputs: " + (inputs.isEmpty() ? "none" : String.join(", ", inputs)));
        });
        if (format == Format.JSON) {
            Json.print(out, Json.object("works", json));
        } else if (json.isEmpty()) {
            out.println(book.id() + " has no works.");
        } else {
            table.print(out, "");
        }
    }

    public void alternatives(List<Alternative> alternatives) {
        if (format == Format.JSON) {
            Json.print(out, Json.object("bases", json(alternatives)));
            return;
        }
        TextTable table = new TextTable("llr").row("Basis", "Tests", "Price").divider();
        for (Alternative each : alternatives) {
            Quote quote = each.quote();
            if (!each.failed().isEmpty()) {
                table.row(each.work(), "FAILED");
                each.failed().forEach(test -> table.note("Requires: " + cited(test.says(), test.clause())));
            } else if (quote == null) {
                table.row(each.work(), "unknown");
                each.lacks().forEach(table::note);
            } else {
                table.row(each.work(), "met", quote.total().display());
            }
        }
        table.print(out, "");
    }

    public void quote(Quote quote) {
        if (format == Format.JSON) {
            Json.print(out, Objects.requireNonNull(json(quote)));
            return;
        }
        out.println(cited(quote.name(), quote.clause()));
        if (!quote.qualifies()) {
            out.println("The project does not qualify: it fails a test below.");
        }
        out.println();
        price(quote).print(out, "  ");
        Quote.RecurringCharge recurring = quote.recurring();
        section("Afterwards", Stream.ofNullable(recurring).map(charge -> cited(charge.inWords(), charge.clause())));
        section(
                "Tests",
                quote.tests().stream()
                        .map(test -> (test.met() ? "Met: " : "FAILED: ") + cited(test.says(), test.clause())));
        section(
                "Steps",
                quote.steps().stream()
                        .map(step -> cited(
                                step.label() + ": "
                                        + (step.deadline() == null ? step.timing() : "by " + step.deadline()),
                                step.clause())));
        section("Terms", quote.terms().stream().map(term -> cited(term.text(), term.clause())));
    }

    private TextTable price(Quote quote) {
        TextTable table =
                new TextTable("lrll").row("Item", "Amount", "Paid", "Clause").divider();
        for (Quote.Line line : quote.lines()) {
            table.row(
                    line.label(),
                    line.amount().display(),
                    line.amount().signum() < 0
                            ? ""
                            : Names.kebab(line.paid().name()).replace('-', ' '),
                    line.clause());
            if (explain) {
                line.steps().forEach(table::note);
            }
        }
        return table.divider()
                .row(
                        quote.bond().isZero() ? "Total" : "Total, without the bond",
                        quote.total().display())
                .row("To pay before work starts", quote.beforeWork().display());
    }

    private void section(String title, Stream<String> entries) {
        List<String> all = entries.toList();
        if (!all.isEmpty()) {
            out.println("\n" + title);
            all.forEach(entry -> TextTable.paragraph(out, "  ", entry));
        }
    }

    private static String cited(String text, String clause) {
        return text + " (" + clause + ")";
    }

    /** The same shape as the office's API gives: each record with its components. */
    private static @Nullable Object json(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(QuotePrinter::json).toList();
        } else if (value instanceof Enum<?> constant) {
            return Names.kebab(constant.name());
        } else if (value instanceof Record record && !(value instanceof Money)) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                try {
                    object.put(component.getName(), json(component.getAccessor().invoke(record)));
                } catch (ReflectiveOperationException failure) {
                    throw new IllegalStateException("Cannot read " + component, failure);
                }
            }
            return object;
        }
        return value;
    }
}
