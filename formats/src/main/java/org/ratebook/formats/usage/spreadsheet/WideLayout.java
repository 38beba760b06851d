package org.ratebook.formats.usage.spreadsheet;

import static org.ratebook.formats.usage.LocalZone.DAY;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.table.CellDateTime;
import org.ratebook.formats.table.Notation;
import org.ratebook.formats.table.Row;
import org.ratebook.formats.usage.FileUnit;
import org.ratebook.formats.usage.LocalZone;
import org.ratebook.formats.usage.ReadingCollector;

/** A table with one row for each day, and a column for each time of day. */
final class WideLayout implements Layout {
    private final TableContext context;
    private final List<IntervalColumn> slots;
    private final TimeColumn date;
    private final ChannelColumns labels;
    private final ReadingColumn quantity;
    private final List<SampledColumn> otherReadings;
    private final int width;
    private final Map<String, ChannelColumns.Resolved> channels = new HashMap<>();

    private WideLayout(
            List<SampledColumn> columns,
            List<IntervalColumn> slots,
            List<SampledColumn> others,
            TimeColumn date,
            ChannelColumns labels,
            TableContext context) {
        this.context = context;
        this.slots = slots;
        this.date = date;
        this.labels = labels;
        width = columns.size();
        quantity = ReadingColumn.unnamed(columns.get(slots.get(0).column()));
        otherReadings = others.stream()
                .filter(column -> column.index() != date.index()
                        && FileUnit.in(column.heading()) != null
                        && !column.words().contains("total"))
                .toList();
        context.notation().expectSuccessiveDays();
    }

    /** Null unless one of the other columns holds dates. */
    static @Nullable WideLayout of(
            List<SampledColumn> columns, List<IntervalColumn> slots, Preamble preamble, TableContext context) {
        Set<Integer> timed = slots.stream().map(IntervalColumn::column).collect(Collectors.toSet());
        List<SampledColumn> others =
                columns.stream().filter(it -> !timed.contains(it.index())).toList();
        return others.stream()
                .flatMap(column -> TimeColumn.of(column).stream())
                .filter(TimeColumn::givesDate)
                .findFirst()
                .map(date -> new WideLayout(
                        columns, slots, others, date, new ChannelColumns(others, preamble, context), context))
                .orElse(null);
    }

    @Override
    public boolean survey(Row row) {
        return day(row) != null;
    }

    @Override
    public boolean read(Row row) {
        LocalDate day = day(row);
        if (day == null) {
            return false;
        }
        if (row.size() > width && Notation.isNumber(row.cell(width))) {
            throw new Refusal(
                    "the row has more cells than the header has names",
                    "Put quotation marks round any number that contains the separator. For a 25-hour day, repeat the"
                            + " headings of the repeated hour.");
        }
        ChannelColumns.Resolved channel =
                channels.computeIfAbsent(labels.key(row), key -> labels.resolve(row, quantity, true));
        BigDecimal[] values = new BigDecimal[slots.size()];
        int present = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = ValueCells.read(context.notation(), row, slots.get(i).column(), channel.unit());
            present += values[i] == null ? 0 : 1;
        }
        long midnight = day.toEpochDay() * DAY;
        long start = context.zone().first(midnight);
        long length = context.zone().first(midnight + DAY) - start;
        if (length != DAY && (long) present * slots.get(0).seconds() == length) {
            addInTurn(row, channel.target(), values, start);
        } else {
            addByHeading(row, channel.target(), values, midnight);
        }
        labels.noteQuality(row);
        for (SampledColumn other : otherReadings) {
            if (!row.cell(other.index()).isEmpty()) {
                context.collector()
                        .note(row.line(), "the column \"" + other.heading() + "\" is no time of day, and is left out");
            }
        }
        return true;
    }

    @Override
    public @Nullable String badTime(Row row) {
        boolean meant = slots.stream()
                        .filter(slot -> ValueCells.isValue(row.cell(slot.column())))
                        .count()
                > 1;
        return meant ? row.quote(date.index()) : null;
    }

    /** On the day of a clock change, a row with just the right number of readings has them in order. */
    private void addInTurn(Row row, ReadingCollector.Target target, @Nullable BigDecimal[] values, long midnight) {
        int seconds = slots.get(0).seconds();
        long start = midnight;
        for (BigDecimal value : values) {
            if (value != null) {
                context.collector().add(target, start, seconds, value, row.line());
                start += seconds;
            }
        }
    }

    private void addByHeading(Row row, ReadingCollector.Target target, @Nullable BigDecimal[] values, long midnight) {
        Set<Long> taken = new HashSet<>();
        for (int i = 0; i < values.length; i++) {
            IntervalColumn slot = slots.get(i);
            BigDecimal value = values[i];
            long wall = midnight + slot.start();
            boolean spare =
                    slot.start() >= DAY || (slot.repeated() && !context.zone().isRepeated(wall));
            long start = spare ? LocalZone.SKIPPED : context.zone().start(wall, taken, false);
            if (start != LocalZone.SKIPPED && value != null) {
                context.collector().add(target, start, slot.seconds(), value, row.line());
            } else if (start != LocalZone.SKIPPED) {
                context.collector().note(row.line(), ReadingCollector.NO_VALUE);
            } else if (value != null && value.signum() != 0) {
                throw spare
                        ? new Refusal(
                                "the row has readings for a 25th hour that its day does not have", "Check the zone.")
                        : context.zone().skipped(wall);
            }
        }
    }

    private @Nullable LocalDate day(Row row) {
        CellDateTime moment = date.read(row, context.notation());
        return moment == null ? null : moment.date();
    }
}
