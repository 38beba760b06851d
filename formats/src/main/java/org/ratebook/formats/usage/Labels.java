package org.ratebook.formats.usage;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.usage.Flow;
import org.ratebook.formats.table.Notation;
import org.ratebook.formats.table.Row;

/** The columns that say whose readings a row holds, in what unit and direction, and how good they are. */
final class Labels {
    private static final String NUMBER = "( ?(id|number|no|num|nbr|name|serial( number)?))?";

    /** From the best name for a meter to the worst. */
    private static final List<Predicate<String>> METER = List.of(
            Words.oneOf("(meter|mtr|device|serial)" + NUMBER),
            Words.oneOf("(service|usage|metering|delivery) ?point" + NUMBER + "|s[ap] ?id|esi ?id|nmi|mpan|pod"),
            Words.oneOf("service( agreement| account)?" + NUMBER + "|(premises?|site)" + NUMBER),
            Words.oneOf("(account|acct|customer)" + NUMBER + "|id"));

    private static final Predicate<String> UNIT =
            Words.oneOf("((usage|consumption|value|energy|reading) )?(uom|units?( of measure(ment)?)?)");
    private static final Predicate<String> DIRECTION = Words.anyOf("dir|direction|flow");
    private static final Predicate<String> KIND = Words.anyOf("type|channel|register|commodity|description");
    private static final Predicate<String> QUALITY =
            Words.anyOf("quality|estimated|status|flag|notes?|read(ing)? type");
    private static final Predicate<String> ESTIMATE = Words.anyOf("estimated?").or(Words.oneOf("e|est"));

    private final List<Column> columns;
    private final Preamble preamble;
    private final Context context;
    private final int meter;
    private final int direction;
    private final int kind;
    private final int quality;
    private final int[] identifying;

    /** A channel, with the unit that its cells are written in. */
    record Resolved(Intake.Target target, Unit unit) {}

    Labels(List<Column> columns, Preamble preamble, Context context) {
        this.columns = columns;
        this.preamble = preamble;
        this.context = context;
        List<Predicate<String>> names = preamble.meter().isEmpty() ? METER : METER.subList(0, 1);
        meter = names.stream()
                .mapToInt(name -> Column.indexOf(columns, column -> column.named(name)))
                .filter(index -> index != Column.NONE)
                .findFirst()
                .orElse(Column.NONE);
        direction = Column.indexOf(columns, column -> column.named(DIRECTION) && !Quantity.isHeading(column.words()));
        kind = Column.indexOf(columns, Labels::isKind);
        quality = Column.indexOf(columns, column -> column.named(QUALITY));
        identifying = IntStream.concat(
                        IntStream.of(direction, kind),
                        columns.stream().filter(Labels::isUnit).mapToInt(Column::index))
                .filter(index -> index != Column.NONE)
                .toArray();
    }

    static boolean isUnit(Column column) {
        return column.named(UNIT) && !column.holds(Notation::isNumber);
    }

    /** Equal for rows whose readings belong to the same channels. */
    String key(Row row) {
        String key = row.cell(meter);
        for (int column : identifying) {
            key = key + '\0' + row.cell(column);
        }
        return key;
    }

    void noteQuality(Row row) {
        if (!row.cell(quality).isEmpty() && ESTIMATE.test(Words.of(row.cell(quality)))) {
            context.intake().note(row.line(), Intake.ESTIMATED);
        }
    }

    /**
     * The channel of a row's readings in one column.
     *
     * @param usuallyElectric whether the layout alone suggests kWh when nothing names a unit or a commodity
     */
    Resolved resolve(Row row, Quantity quantity, boolean usuallyElectric) {
        String name = meter == Column.NONE ? preamble.meter() : row.id(meter);
        String unitCell = row.cell(quantity.column().partner(columns, Labels::isUnit));
        Unit unit = quantity.unit() != null ? quantity.unit() : unit(row, quantity, unitCell, usuallyElectric);
        Flow flow = flow(row, quantity, unitCell);
        boolean average =
                unit.isDemand() && quantity.average() && !Quantity.PEAK.test(Words.of(unitCell + " " + row.cell(kind)));
        return new Resolved(context.intake().target(name, unit, flow, average), unit);
    }

    private Unit unit(Row row, Quantity quantity, String unitCell, boolean usuallyElectric) {
        String kindCell = Unit.in(row.cell(kind)) == null ? "" : row.cell(kind);
        for (String stated : List.of(unitCell, kindCell, quantity.bracketed(), preamble.unit())) {
            Unit unit = Unit.in(stated);
            if (unit != null) {
                return unit;
            }
            if (!stated.isEmpty()) {
                throw context.once("the unit \"" + stated + "\" is unknown", Unit.KNOWN, row);
            }
        }
        Unit given = context.options().givenUnit();
        if (given != null) {
            return given;
        }
        Preamble.Commodity commodity = preamble.about(Words.of(row.cell(kind))).commodity();
        if (commodity == Preamble.Commodity.PIPED || (commodity == Preamble.Commodity.UNSTATED && !usuallyElectric)) {
            throw context.once(
                    "nothing in the file gives the unit of \""
                            + quantity.column().heading() + "\"",
                    "Put the unit in the heading, as in \"usage (kWh)\", or give it (--unit).",
                    row);
        }
        context.intake().note(row.line(), "the file names no unit, so kWh is assumed; give another with --unit");
        return Unit.KWH;
    }

    private Flow flow(Row row, Quantity quantity, String unitCell) {
        Flow named = quantity.flow();
        if (named != null && named != Flow.FORWARD) {
            return named;
        }
        String stated = Words.of(row.cell(direction));
        Flow flow = stated.isEmpty() ? Words.flow(Words.of(row.cell(kind) + " " + unitCell)) : direction(stated);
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
            default -> Words.flow(words);
        };
    }

    private static boolean isKind(Column column) {
        boolean saysFlow = column.holds(cell -> Words.flow(Words.of(cell)) != null);
        return !column.named(QUALITY) && !column.holds(Notation::isNumber) && (column.named(KIND) || saysFlow);
    }
}
