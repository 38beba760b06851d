package org.ratebook.formats.usage;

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
import org.ratebook.formats.table.Moment;
import org.ratebook.formats.table.Notation;
import org.ratebook.formats.table.Row;

/** A table with one row for each day, and a column for each time of day. */
final class WideLayout implements Layout {
    private final Context context;
    private final List<Slot> slots;
    private final TimeColumn date;
    private final Labels labels;
    private final ReadingColumn quantity;
    private final List<Column> otherReadings;
    private final int width;
    private final Map<String, Labels.Resolved> channels = new HashMap<>();

    private WideLayout(
            List<Column> columns,
            List<Slot> slots,
            List<Column> others,
            TimeColumn date,
            Labels labels,
            Context context) {
        this.context = context;
        this.slots = slots;
        this.date = date;
        this.labels = labels;
        width = columns.size();
        quantity = ReadingColumn.unnamed(columns.get(slots.get(0).column()));
        otherReadings = others.stream()
                .filter(column -> column.index() != date.index()
                        && Unit.in(column.heading()) != null
                        && !column.words().contains("total"))
                .toList();
        context.notation().expectSuccessiveDays();
    }

    /** Null unless one of the other columns holds dates. */
    static @Nullable WideLayout of(List<Column> columns, List<Slot> slots, Preamble preamble, Context context) {
        Set<Integer> timed = slots.stream().map(Slot::column).collect(Collectors.toSet());
        List<Column> others =
                columns.stream().filter(it -> !timed.contains(it.index())).toList();
        return others.stream()
                .flatMap(column -> TimeColumn.of(column).stream())
                .filter(TimeColumn::givesDate)
                .findFirst()
                .map(date ->
                        new WideLayout(columns, slots, others, date, new Labels(others, preamble, context), context))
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
        Labels.Resolved channel = channels.computeIfAbsent(labels.key(row), key -> labels.resolve(row, quantity, true));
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
        for (Column other : otherReadings) {
            if (!row.cell(other.index()).isEmpty()) {
                context.intake()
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
    private void addInTurn(Row row, Intake.Target target, @Nullable BigDecimal[] values, long midnight) {
        int seconds = slots.get(0).seconds();
        long start = midnight;
        for (BigDecimal value : values) {
            if (value != null) {
                context.intake().add(target, start, seconds, value, row.line());
                start += seconds;
            }
        }
    }

    private void addByHeading(Row row, Intake.Target target, @Nullable BigDecimal[] values, long midnight) {
        Set<Long> taken = new HashSet<>();
        for (int i = 0; i < values.length; i++) {
            Slot slot = slots.get(i);
            BigDecimal value = values[i];
            long wall = midnight + slot.start();
            boolean spare =
                    slot.start() >= DAY || (slot.repeated() && !context.zone().isRepeated(wall));
            long start = spare ? LocalZone.SKIPPED : context.zone().start(wall, taken, false);
            if (start != LocalZone.SKIPPED && value != null) {
                context.intake().add(target, start, slot.seconds(), value, row.line());
            } else if (start != LocalZone.SKIPPED) {
                context.intake().note(row.line(), Intake.NO_VALUE);
            } else if (value != null && value.signum() != 0) {
                throw spare
                        ? new Refusal(
                                "the row has readings for a 25th hour that its day does not have", "Check the zone.")
                        : context.zone().skipped(wall);
            }
        }
    }

    private @Nullable LocalDate day(Row row) {
        Moment moment = date.read(row, context.notation());
        return moment == null ? null : moment.date();
    }
}
