package org.ratebook.formats.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Picks a table's records out from the titles, headers, comments and totals around them. */
final class DataRowFilter {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub ?)?totals?:?|sum:?");
    private static final Pattern UNIT = Pattern.compile("(?i)|[(\\[]\\D*[)\\]]|-|\\$|%|usd|kwh?|ccf|therms?|units?");

    private final List<String> required;
    private final Consumer<String> warnings;
    private String source = "";
    private int searched;
    private @Nullable SheetContext headed;
    private @Nullable Row header;
    private @Nullable Row nearest;
    private List<String> missing;
    private boolean justUnderHeader;

    DataRowFilter(List<String> required, Consumer<String> warnings) {
        this.required = required;
        this.warnings = warnings;
        missing = required;
    }

    void accept(Row row, Consumer<Row> action) {
        if (!row.source().equals(source)) {
            source = row.source();
            searched = 0;
            headed = null;
        }
        if (headed == null) {
            search(row);
            return;
        }
        Row record = row.in(headed);
        boolean units = justUnderHeader && row.cells().stream().allMatch(UNIT.asMatchPredicate());
        justUnderHeader = false;
        if (units || isComment(row) || repeatsHeader(row)) {
            return;
        }
        if (isTotal(record)) {
            warnings.accept("line " + row.line() + " is a row of totals, and is left out");
        } else if (row.size() > headed.header().width()) {
            throw row.refusal(
                    "the row has " + row.size() + " cells, but the header names "
                            + headed.header().width(),
                    "Put quotation marks round any text or number that contains the separator.");
        } else {
            action.accept(record);
        }
    }

    boolean isHopeless() {
        return header == null && searched >= FileLimits.ROWS_ABOVE_HEADER;
    }

    void requireHeader(InputFile file) {
        if (header != null) {
            return;
        }
        String remedy = "Put a row with these names above the data: " + String.join(", ", required) + ".";
        if (nearest != null) {
            throw nearest.refusal("the header has no column called " + String.join(" or ", missing), remedy);
        }
        throw file.refusal(source.isEmpty() ? "the file is empty" : "no row names the columns", remedy);
    }

    private void search(Row row) {
        if (searched++ >= FileLimits.ROWS_ABOVE_HEADER) {
            return;
        }
        Header candidate = new Header(row.cells());
        List<String> lacking = candidate.missing(required);
        if (lacking.isEmpty()) {
            header = row;
            headed = row.sheet().under(candidate);
            justUnderHeader = true;
        } else if (lacking.size() < missing.size()) {
            nearest = row;
            missing = lacking;
        }
    }

    private boolean repeatsHeader(Row row) {
        return header != null
                && row.cell(0).equals(header.cell(0))
                && row.cells().equals(header.cells());
    }

    private boolean isComment(Row row) {
        return row.size() == 1
                && required.size() > 1
                && (row.cell(0).startsWith("#") || row.cell(0).startsWith("```"));
    }

    /** A customer may be named Total, so the word counts only in the account column or in an incomplete row. */
    private boolean isTotal(Row row) {
        int first = 0;
        while (row.cell(first).isEmpty()) {
            first++;
        }
        return TOTAL.matcher(row.cell(first)).matches()
                && (first == row.sheet().header().column("account")
                        || !required.stream().allMatch(row::has));
    }
}
