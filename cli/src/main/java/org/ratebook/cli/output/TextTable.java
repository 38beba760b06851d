package org.ratebook.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Columns of text for a terminal. */
public final class TextTable {
    private static final int WIDTH = 116;

    private sealed interface Row {}

    private record Cells(List<String> cells) implements Row {}

    private record Note(String text) implements Row {}

    private record Divider() implements Row {}

    private final String alignment;
    private final List<Row> rows = new ArrayList<>();

    /** One letter for each column: {@code l} to align it left, {@code r} to align it right. */
    public TextTable(String alignment) {
        this.alignment = alignment;
    }

    public TextTable row(@Nullable Object... cells) {
        rows.add(new Cells(
                Arrays.stream(cells).map(cell -> Objects.toString(cell, "")).toList()));
        return this;
    }

    /** An indented line under the row above, which takes no part in the columns. */
    TextTable note(String text) {
        rows.add(new Note(text));
        return this;
    }

    public TextTable divider() {
        rows.add(new Divider());
        return this;
    }

    public void print(PrintWriter out, String indent) {
        int[] widths = new int[alignment.length()];
        for (Row row : rows) {
            for (int i = 0; row instanceof Cells line && i < line.cells().size(); i++) {
                widths[i] = Math.max(widths[i], line.cells().get(i).length());
            }
        }
        for (Row row : rows) {
            if (row instanceof Cells line) {
                out.println((indent + padded(line.cells(), widths)).stripTrailing());
            } else if (row instanceof Note note) {
                paragraph(out, indent + "    ", note.text());
            } else {
                out.println(indent + "-".repeat(Arrays.stream(widths).sum() + 2 * (widths.length - 1)));
            }
        }
    }

    /** Prints text wrapped at spaces, its later lines indented a little further. */
    public static void paragraph(PrintWriter out, String indent, String text) {
        StringBuilder line = new StringBuilder(indent);
        for (String word : text.strip().split("\\s+", -1)) {
            if (line.length() + word.length() > WIDTH && !line.toString().isBlank()) {
                out.println(line.toString().stripTrailing());
                line = new StringBuilder(indent + "  ");
            }
            line.append(word).append(' ');
        }
        out.println(line.toString().stripTrailing());
    }

    private String padded(List<String> cells, int[] widths) {
        StringJoiner line = new StringJoiner("  ");
        for (int i = 0; i < cells.size(); i++) {
            String padding = " ".repeat(widths[i] - cells.get(i).length());
            line.add(alignment.charAt(i) == 'r' ? padding + cells.get(i) : cells.get(i) + padding);
        }
        return line.toString();
    }
}
