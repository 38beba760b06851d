package org.ratebook.cli.output;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Names;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Coverage;

/** Prints how each clause of a tariff is implemented, for {@code books coverage}. */
public final class CoveragePrinter implements Printer {
    private final Book book;
    private final Coverage coverage;

    public CoveragePrinter(Book book) {
        this.book = book;
        this.coverage = Coverage.of(book);
    }

    @Override
    public Object json() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Coverage.Status status : Coverage.Status.values()) {
            counts.put(word(status), coverage.with(status).size());
        }
        List<?> entries = coverage.entries().stream().map(CoveragePrinter::json).toList();
        return Json.object("book", book.id(), "counts", counts, "entries", entries);
    }

    @Override
    public void text(PrintWriter out) {
        if (coverage.entries().isEmpty()) {
            out.println(book.id() + " has no index of its tariff. Add a 'coverage:' section to the book.");
            return;
        }
        for (Coverage.Entry entry : coverage.entries()) {
            TextTable.paragraph(out, "", entry.clause() + " (" + word(entry.status()) + "): " + entry.says());
            list(out, "In the book", entry.by());
            list(out, "In the office", entry.at());
            list(out, "Examples", entry.examples());
            list(out, "Tests", entry.tests());
        }
        out.println();
        out.println("Clauses of " + book.id() + ": "
                + Arrays.stream(Coverage.Status.values())
                        .map(status -> coverage.with(status).size() + " " + word(status))
                        .collect(joining(", "))
                + ".");
    }

    private static Object json(Coverage.Entry entry) {
        return Json.object(
                "clause",
                entry.clause(),
                "status",
                word(entry.status()),
                "says",
                entry.says(),
                "by",
                entry.by(),
                "at",
                entry.at(),
                "examples",
                entry.examples(),
                "tests",
                entry.tests());
    }

    private static void list(PrintWriter out, String heading, List<String> items) {
        if (!items.isEmpty()) {
            TextTable.paragraph(out, "    ", heading + ": " + String.join("; ", items));
        }
    }

    private static String word(Coverage.Status status) {
        return Names.kebab(status.name());
    }
}
