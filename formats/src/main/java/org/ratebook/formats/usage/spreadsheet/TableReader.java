package org.ratebook.formats.usage.spreadsheet;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.usage.Flow;
import org.ratebook.formats.table.Notation;
import org.ratebook.formats.table.Row;
import org.ratebook.formats.table.Rows;
import org.ratebook.formats.table.Table;
import org.ratebook.formats.usage.FileUnit;
import org.ratebook.formats.usage.ReadingCollector;
import org.ratebook.formats.usage.UsageOptions;

/**
 * Finds the sections of readings in a table, each under its own preamble and header. It passes over the file twice:
 * the length of a reading, and the direction of time, are often shown only by all the rows together.
 */
public final class TableReader {
    private static final int SAMPLE_ROWS = 12;
    private static final int ROWS_ABOVE_HEADER = 200;

    private final Table table;
    private final TableContext context;
    private final ReadingCollector collector;

    /** Cached by header, so that one repeated each day, as in some downloads, continues the same channels. */
    private final Map<Section, Layout> layouts = new HashMap<>();

    private final Deque<Row> ahead = new ArrayDeque<>();
    private @Nullable Layout layout;
    private List<String> headings = List.of();
    private Preamble preamble = Preamble.NONE;
    private @Nullable BigDecimal statedTotal;
    private @Nullable Row firstRow;
    private @Nullable Row likeliestHeader;

    private record Section(List<String> headings, Preamble preamble) {}

    public TableReader(Table table, UsageOptions options, ReadingCollector collector) {
        this.table = table;
        this.collector = collector;
        context = new TableContext(options, table.notation(), collector);
    }

    public void read() {
        BigDecimal forward = collector.total(Flow.FORWARD);
        BigDecimal reverse = collector.total(Flow.REVERSE);
        pass(true);
        if (layouts.isEmpty()) {
            explainNoLayout();
            return;
        }
        pass(false);
        table.warnings().forEach(collector::warn);
        checkTotal(
                collector.total(Flow.FORWARD).subtract(forward),
                collector.total(Flow.REVERSE).subtract(reverse));
    }

    private void pass(boolean survey) {
        String source = "";
        int searched = 0;
        try (Rows rows = table.rows()) {
            for (Row row = next(rows); row != null; row = next(rows)) {
                if (!row.source().equals(source)) {
                    source = row.source();
                    collector.from(source);
                    layout = null;
                    preamble = Preamble.NONE;
                    searched = 0;
                }
                if (layout != null || searched++ < ROWS_ABOVE_HEADER) {
                    take(row, rows, survey);
                }
            }
        }
    }

    private void take(Row row, Rows rows, boolean survey) {
        try {
            if (layout == null || isLabel(row) || !(survey ? layout.survey(row) : layout.read(row))) {
                takeOther(row, rows, survey);
            }
        } catch (Refusal refusal) {
            // The second pass meets the same problem, and reports it in its place.
            if (!survey) {
                collector.reject(row.line(), refusal);
            }
        }
    }

    /** A row that holds no readings is a header, a line of preamble, a total, or a mistake. */
    private void takeOther(Row row, Rows rows, boolean survey) {
        firstRow = firstRow == null ? row : firstRow;
        if (takeHeader(row, rows)) {
            return;
        }
        String badTime = layout == null || Preamble.isLabelled(row) ? null : layout.badTime(row);
        if (badTime != null) {
            throw new Refusal(
                    badTime + " is not a date and time", "Write it like 2024-01-31 08:15, or remove the row.");
        }
        BigDecimal total = survey ? Preamble.total(row, table.notation()) : null;
        if (total != null) {
            statedTotal = statedTotal == null ? total : statedTotal.add(total);
        }
        Preamble next = preamble.and(row);
        boolean newSection = !next.meter().equals(preamble.meter()) || next.flow() != preamble.flow();
        preamble = next;
        if (layout != null && newSection) {
            // A title such as "Received" may begin a section without repeating the header.
            Layout continued = layout(headings, below(rows));
            layout = continued == null ? layout : continued;
        }
    }

    private boolean takeHeader(Row row, Rows rows) {
        List<String> cells = row.cells();
        boolean known = layouts.containsKey(new Section(cells, preamble));
        if (!known && !isHeader(cells)) {
            return false;
        }
        List<Row> below = below(rows);
        if (!below.isEmpty()
                && isHeader(below.get(0).cells())
                && namesTimes(below.get(0).cells())) {
            return false;
        }
        boolean units = !below.isEmpty() && isUnits(below.get(0));
        List<String> found = units ? joined(cells, below.get(0)) : cells;
        Layout next = layout(found, units ? below.subList(1, below.size()) : below);
        if (next == null) {
            likeliestHeader = likeliestHeader == null || namesTimes(cells) ? row : likeliestHeader;
            return false;
        }
        if (units) {
            ahead.remove();
        }
        layout = next;
        headings = found;
        return true;
    }

    private @Nullable Layout layout(List<String> names, List<Row> below) {
        return layouts.computeIfAbsent(new Section(names, preamble), section -> {
            List<Row> data = below.stream().filter(TableReader::mayBeData).toList();
            List<SampledColumn> columns = SampledColumn.of(names, data);
            List<IntervalColumn> slots = IntervalColumn.of(names);
            return slots.isEmpty()
                    ? LongLayout.of(columns, preamble, context)
                    : WideLayout.of(columns, slots, preamble, context);
        });
    }

    private static boolean isHeader(List<String> cells) {
        boolean named = cells.size() > 1
                && cells.stream().noneMatch(TableReader::isDatum)
                && cells.stream().map(HeadingWords::of).anyMatch(ReadingColumn::isHeading);
        return named || (!IntervalColumn.of(cells).isEmpty() && cells.stream().noneMatch(TableReader::isDated));
    }

    private static boolean namesTimes(List<String> cells) {
        return cells.stream()
                        .filter(cell -> !cell.startsWith("("))
                        .map(HeadingWords::of)
                        .anyMatch(TimeColumn::isHeading)
                || !IntervalColumn.of(cells).isEmpty();
    }

    private static boolean isUnits(Row row) {
        return row.cells().stream().noneMatch(TableReader::isDatum)
                && row.cells().stream().anyMatch(cell -> FileUnit.in(cell) != null);
    }

    private static boolean mayBeData(Row row) {
        return row.cells().stream().anyMatch(TableReader::isDated) && !isLabel(row);
    }

    /** A line such as "Reading Start,1/31/2024" has a date just where a reading might. */
    private static boolean isLabel(Row row) {
        return row.size() <= 2
                && !row.cell(0).isEmpty()
                && Character.isLetter(row.cell(0).charAt(0))
                && Preamble.isLabelled(row);
    }

    private static boolean isDatum(String cell) {
        return Notation.isNumber(cell) || Notation.anyMoment(cell) != null;
    }

    private static boolean isDated(String cell) {
        List<String> halves = TimeColumn.halves(cell);
        return Stream.concat(Stream.of(cell), halves.stream())
                .map(Notation::anyMoment)
                .anyMatch(moment -> moment != null && moment.date() != null);
    }

    private static List<String> joined(List<String> names, Row units) {
        List<String> joined = new ArrayList<>();
        for (int i = 0; i < Math.max(names.size(), units.size()); i++) {
            String name = i < names.size() ? names.get(i) : "";
            joined.add(
                    name.isEmpty() || FileUnit.in(units.cell(i)) != null ? (name + " " + units.cell(i)).strip() : name);
        }
        return joined;
    }

    private @Nullable Row next(Rows rows) {
        return ahead.isEmpty() ? rows.next() : ahead.remove();
    }

    /** Peeks at the next few rows without consuming them. */
    private List<Row> below(Rows rows) {
        while (ahead.size() < SAMPLE_ROWS) {
            Row row = rows.next();
            if (row == null) {
                break;
            }
            ahead.add(row);
        }
        return List.copyOf(ahead);
    }

    private void explainNoLayout() {
        String remedy = "A meter file is Green Button XML, CMEP, or a table with a header such as start,kwh.";
        if (firstRow == null) {
            collector.leaveOut(1, "the file is empty", "Download or export it again.");
        } else if (likeliestHeader != null) {
            collector.leaveOut(likeliestHeader.line(), "there are no dated readings under this header", remedy);
        } else if (firstRow.cells().stream().allMatch(Notation::isNumber)) {
            collector.leaveOut(
                    firstRow.line(), "the file has numbers but no header, so their times and unit are unknown", remedy);
        } else {
            collector.leaveOut(
                    firstRow.line(),
                    "no header names a column of readings in a known unit",
                    remedy + " " + FileUnit.KNOWN);
        }
    }

    /** Downloads differ on whether their total is net of what was sent back. */
    private void checkTotal(BigDecimal forward, BigDecimal reverse) {
        if (statedTotal == null) {
            return;
        }
        BigDecimal stated = statedTotal;
        BigDecimal rounding = stated.ulp();
        if (forward.subtract(stated).abs().compareTo(rounding) >= 0
                && forward.subtract(reverse.abs()).subtract(stated).abs().compareTo(rounding) >= 0) {
            collector.warn("%s: the file states a total of %s, but its readings add up to %s"
                    .formatted(
                            table.file().name(),
                            stated.toPlainString(),
                            forward.stripTrailingZeros().toPlainString()));
        }
    }
}
