package org.ratebook.formats.usage.spreadsheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.usage.Flow;
import org.ratebook.formats.table.Notation;
import org.ratebook.formats.table.Row;
import org.ratebook.formats.usage.FileUnit;
import org.ratebook.formats.usage.ReadingCollector;

/** The columns that say whose readings a row holds, in what unit and direction, and how good they are. */
final class ChannelColumns {
    private static final int MOST_MEANINGS = 1000;
    private static final String NUMBER = "( ?(id|number|no|num|nbr|name|serial( number)?))?";

    /** The headings that can identify a meter, in order of preference. */
    private static final List<Predicate<String>> METER = List.of(
            HeadingWords.oneOf("(meter|mtr|device|serial)" + NUMBER),
            HeadingWords.oneOf("(service|usage|metering|delivery) ?point" + NUMBER + "|s[ap] ?id|esi ?id|nmi|mpan|pod"),
            HeadingWords.oneOf("service( agreement| account)?" + NUMBER + "|(premises?|site)" + NUMBER),
            HeadingWords.oneOf("(account|acct|customer)" + NUMBER + "|id"));

    private static final Predicate<String> UNIT =
            HeadingWords.oneOf("((usage|consumption|value|energy|reading) )?(uom|units?( of measure(ment)?)?)");
    private static final Predicate<String> DIRECTION = HeadingWords.anyOf("dir|direction|flow");
    private static final Predicate<String> KIND = HeadingWords.anyOf("type|channel|register|commodity|description");
    private static final Predicate<String> QUALITY =
            HeadingWords.anyOf("quality|estimated|status|flag|notes?|read(ing)? type");
    private static final Predicate<String> ESTIMATE =
            HeadingWords.anyOf("estimated?").or(HeadingWords.oneOf("e|est"));

    private final List<SampledColumn> columns;
    private final Preamble preamble;
    private final TableContext context;
    private final int meter;
    private final int direction;
    private final int[] kinds;
    private final int quality;
    private final int[] identifying;
    private final Map<String, String> meanings = new HashMap<>();

    /** A channel, with the unit that its cells are written in. */
    record Resolved(ReadingCollector.Target target, FileUnit unit) {}

    ChannelColumns(List<SampledColumn> columns, Preamble preamble, TableContext context) {
        this.columns = columns;
        this.preamble = preamble;
        this.context = context;
        List<Predicate<String>> names = preamble.meter().isEmpty() ? METER : METER.subList(0, 1);
        meter = names.stream()
                .mapToInt(name -> SampledColumn.indexOf(columns, column -> column.named(name)))
                .filter(index -> index != SampledColumn.NONE)
                .findFirst()
                .orElse(SampledColumn.NONE);
        direction = SampledColumn.indexOf(
                columns, column -> column.named(DIRECTION) && !ReadingColumn.isHeading(column.words()));
        kinds = columns.stream()
                .filter(ChannelColumns::isKind)
                .mapToInt(SampledColumn::index)
                .toArray();
        quality = SampledColumn.indexOf(columns, column -> column.named(QUALITY));
        identifying = IntStream.concat(
                        IntStream.of(direction),
                        columns.stream().filter(ChannelColumns::isUnit).mapToInt(SampledColumn::index))
                .filter(index -> index != SampledColumn.NONE)
                .toArray();
    }

    static boolean isUnit(SampledColumn column) {
        return column.named(UNIT) && !column.holds(Notation::isNumber);
    }

    /** Equal for rows whose readings belong to the same channels. */
    String key(Row row) {
        String key = row.cell(meter);
        for (int column : identifying) {
            key = key + '\0' + row.cell(column);
        }
        if (kinds.length == 0) {
            return key;
        }
        if (meanings.size() > MOST_MEANINGS) {
            meanings.clear();
        }
        return key + '\0' + meanings.computeIfAbsent(kind(row), ChannelColumns::meaning);
    }

    /** The part of a row's descriptions that identifies a channel. "Weekday" or "Actual" must not split one. */
    private static String meaning(String kind) {
        String words = HeadingWords.of(kind);
        Flow flow = Objects.requireNonNullElse(HeadingWords.flow(words), Flow.FORWARD);
        return flow + " " + FileUnit.in(kind) + " " + isPeak(kind) + " "
                + (Preamble.NONE.about(words).commodity() == Preamble.Commodity.PIPED);
    }

    private static boolean isPeak(String text) {
        return FileUnit.in(text) != null && ReadingColumn.PEAK.test(HeadingWords.of(text));
    }

    private String kind(Row row) {
        String text = "";
        for (int column : kinds) {
            text = text + ' ' + row.cell(column);
        }
        return text;
    }

    void noteQuality(Row row) {
        if (!row.cell(quality).isEmpty() && ESTIMATE.test(HeadingWords.of(row.cell(quality)))) {
            context.collector().note(row.line(), ReadingCollector.ESTIMATED);
        }
    }

    /**
     * The channel of a row's readings in one column.
     *
     * @param usuallyElectric whether the layout alone suggests kWh when nothing names a unit or a commodity
     */
    Resolved resolve(Row row, ReadingColumn quantity, boolean usuallyElectric) {
        String name = meter == SampledColumn.NONE ? preamble.meter() : row.id(meter);
        String unitCell = row.cell(quantity.column().partner(columns, ChannelColumns::isUnit));
        FileUnit unit = quantity.unit() != null ? quantity.unit() : unit(row, quantity, unitCell, usuallyElectric);
        Flow flow = flow(row, quantity, unitCell);
        boolean average = unit.isDemand() && quantity.average() && !isPeak(unitCell) && !isPeak(kind(row));
        return new Resolved(context.collector().target(name, unit, flow, average), unit);
    }

    private FileUnit unit(Row row, ReadingColumn quantity, String unitCell, boolean usuallyElectric) {
        String kindCell = FileUnit.in(kind(row)) == null ? "" : kind(row);
        for (String stated : List.of(unitCell, kindCell, quantity.bracketed(), preamble.unit())) {
            FileUnit unit = FileUnit.in(stated);
            if (unit != null) {
                return unit;
            }
            if (!stated.isEmpty()) {
                throw context.once("the unit \"" + stated + "\" is unknown", FileUnit.KNOWN, row);
            }
        }
        FileUnit given = context.options().givenUnit();
        if (given != null) {
            return given;
        }
        Preamble.Commodity commodity =
                preamble.about(HeadingWords.of(kind(row))).commodity();
        if (commodity == Preamble.Commodity.PIPED || (commodity == Preamble.Commodity.UNSTATED && !usuallyElectric)) {
            throw context.once(
                    "nothing in the file gives the unit of \""
                            + quantity.column().heading() + "\"",
                    "Put the unit in the heading, as in \"usage (kWh)\", or give it (--unit).",
                    row);
        }
        context.collector().note(row.line(), "the file names no unit, so kWh is assumed; give another with --unit");
        return FileUnit.KWH;
    }

    private Flow flow(Row row, ReadingColumn quantity, String unitCell) {
        Flow named = quantity.flow();
        if (named != null && named != Flow.FORWARD) {
            return named;
        }
        String stated = HeadingWords.of(row.cell(direction));
        Flow flow =
                stated.isEmpty() ? HeadingWords.flow(HeadingWords.of(kind(row) + " " + unitCell)) : direction(stated);
        if (flow == null && !stated.isEmpty()) {
            throw context.once(
                    "the direction " + row.quote(direction) + " is unknown", "Write delivered, received or net.", row);
        }
        if (flow != null && (flow != Flow.FORWARD || !stated.isEmpty())) {
            return flow;
        }
        return named != null ? named : preamble.flow();
    }

    private static @Nullable Flow direction(String words) {
        return switch (words) {
            case "d", "f", "1" -> Flow.FORWARD;
            case "r", "19" -> Flow.REVERSE;
            case "n", "4" -> Flow.NET;
            default -> HeadingWords.flow(words);
        };
    }

    private static boolean isKind(SampledColumn column) {
        boolean saysFlow = column.holds(cell -> HeadingWords.flow(HeadingWords.of(cell)) != null);
        return !column.named(QUALITY) && !column.holds(Notation::isNumber) && (column.named(KIND) || saysFlow);
    }
}
