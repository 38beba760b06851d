package org.ratebook.formats.usage.spreadsheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.usage.Flow;
import org.ratebook.formats.table.Row;
import org.ratebook.formats.usage.FileUnit;
import org.ratebook.formats.usage.ReadingCollector;
import org.ratebook.formats.usage.spreadsheet.TimeColumns.Stamp;
import org.ratebook.formats.usage.spreadsheet.Timeline.Span;

/** A table with one row for each interval, and a column for each thing measured. */
final class LongLayout implements Layout {
    private final TableContext context;
    private final List<SampledColumn> columns;
    private final List<SampledColumn> candidates;
    private final TimeColumns times;
    private final ChannelColumns labels;
    private final Map<String, Track> tracksByKey = new HashMap<>();
    private final List<Track> tracks = new ArrayList<>();
    private int nextPlace;
    private List<ReadingColumn> quantities = List.of();
    private int duration = SampledColumn.NONE;
    private String lastDuration = "";
    private long lastSeconds;
    private long usualStep;

    /** The rows with the same meter, unit and direction. */
    private record Track(String key, int place, Timeline timeline, ChannelColumns.@Nullable Resolved[] channels) {}

    private LongLayout(
            List<SampledColumn> columns,
            List<SampledColumn> candidates,
            TimeColumns times,
            Preamble preamble,
            TableContext context) {
        this.context = context;
        this.columns = columns;
        this.candidates = candidates;
        this.times = times;
        labels = new ChannelColumns(columns, preamble, context);
        if (times.givesTime()) {
            context.notation().expectSuccessiveDays();
        }
    }

    /** Null unless some column holds dates and another is headed like readings. */
    static @Nullable LongLayout of(List<SampledColumn> columns, Preamble preamble, TableContext context) {
        List<TimeColumn> timed = columns.stream()
                .flatMap(column -> TimeColumn.of(column).stream())
                .toList();
        List<SampledColumn> candidates = columns.stream()
                .filter(column -> column.named(ReadingColumn::isHeading) && !ChannelColumns.isUnit(column))
                .filter(column -> timed.stream().noneMatch(time -> time.index() == column.index()))
                .filter(column -> column.samples().isEmpty()
                        || column.samples().stream().anyMatch(ValueCells::isValue)
                        || FileUnit.in(column.heading()) != null)
                .toList();
        TimeColumns times = TimeColumns.of(columns, timed);
        if (times == null || candidates.isEmpty()) {
            return null;
        }
        String headings =
                String.join(" ", columns.stream().map(SampledColumn::words).toList());
        // Some downloads name the direction only over the times, as in "Energy received time period".
        Flow flow = HeadingWords.flow(columns.get(times.stamp().time().index()).words());
        Preamble known = preamble.about(headings);
        return new LongLayout(columns, candidates, times, flow != Flow.REVERSE ? known : known.flowing(flow), context);
    }

    @Override
    public boolean survey(Row row) {
        Stamp stamp = times.read(times.stamp(), row, context.notation());
        if (stamp == null) {
            return false;
        }
        IntervalSpacing spacing = track(row).timeline().spacing();
        spacing.add(stamp, context.zone());
        if (spacing.step() > 0 && (usualStep == 0 || spacing.step() < usualStep)) {
            usualStep = spacing.step();
        }
        TimeColumns.Pair endColumns = times.end();
        Stamp end = endColumns == null || stamp.hasTime() ? null : times.read(endColumns, row, context.notation());
        if (end != null) {
            spacing.addDates(stamp, end);
        }
        return true;
    }

    @Override
    public boolean read(Row row) {
        Stamp stamp = times.read(times.stamp(), row, context.notation());
        if (stamp == null) {
            return false;
        }
        if (quantities.isEmpty()) {
            chooseQuantities(row);
        }
        if (row.size() > columns.size() && ValueCells.isValue(row.cell(columns.size()))) {
            throw new Refusal(
                    "the row has more cells than the header has names",
                    "Put quotation marks round any number that contains the separator, or name the column.");
        }
        Track track = track(row);
        Span span = null;
        boolean placed = false;
        for (int i = 0; i < quantities.size(); i++) {
            ReadingColumn quantity = quantities.get(i);
            if (ValueCells.isMissing(row.cell(quantity.column().index()))) {
                noteMissing(row, quantity);
                continue;
            }
            span = placed ? span : span(row, stamp, track.timeline());
            placed = true;
            add(row, stamp, span, track, i);
        }
        labels.noteQuality(row);
        return true;
    }

    @Override
    public @Nullable String badTime(Row row) {
        int date = times.stamp().date().index();
        int time = times.stamp().time().index();
        boolean meant = row.cell(date).matches("(?s)\\d.*")
                || candidates.stream().anyMatch(column -> ValueCells.isValue(row.cell(column.index())));
        return meant ? row.quote(date) + (time == date ? "" : " with " + row.quote(time)) : null;
    }

    private void chooseQuantities(Row row) {
        try {
            quantities = ReadingColumn.among(candidates, columns);
        } catch (Refusal refusal) {
            throw context.once(refusal, row);
        }
        duration = quantities.get(0).column().partner(columns, DurationColumns::isColumn);
    }

    private void add(Row row, Stamp stamp, @Nullable Span span, Track track, int i) {
        ReadingColumn quantity = quantities.get(i);
        ChannelColumns.Resolved channel = track.channels()[i];
        if (channel == null) {
            channel = labels.resolve(row, quantity, quantities.stream().anyMatch(it -> it.flow() == Flow.REVERSE));
            track.channels()[i] = channel;
        }
        BigDecimal value =
                ValueCells.read(context.notation(), row, quantity.column().index(), channel.unit());
        if (value == null || (span == null && value.signum() == 0)) {
            // Some files pad the hour that the clocks skipped with zeros.
            return;
        }
        if (span == null) {
            throw context.zone().skipped(stamp.wall());
        }
        context.collector().add(channel.target(), span.start(), span.end() - span.start(), value, row.line());
    }

    /** A column that is blank from the top is one that the meter does not use, such as generation. */
    private void noteMissing(Row row, ReadingColumn quantity) {
        if (!quantity.column().samples().isEmpty()) {
            context.collector().note(row.line(), ReadingCollector.NO_VALUE);
        }
    }

    private @Nullable Span span(Row row, Stamp stamp, Timeline timeline) {
        TimeColumns.Pair endColumns = times.end();
        if (endColumns != null && !row.cell(endColumns.time().index()).isEmpty()) {
            Stamp end = times.read(endColumns, row, context.notation());
            if (end == null) {
                throw new Refusal(
                        "the end " + row.quote(endColumns.time().index()) + " is not a date or time",
                        "Write it like 2024-01-31 08:15.");
            }
            return timeline.between(stamp, end);
        }
        boolean isEnd =
                times.stampIsEnd() || (times.isUnmarked() && timeline.spacing().marksEnds());
        if (!isEnd && times.isUnmarked() && timeline.spacing().looksLikeEnds()) {
            context.collector()
                    .note(
                            row.line(),
                            "times are taken as starts, though they run from just after midnight to midnight;"
                                    + " if they are ends, head their column \"end\"");
        }
        if (!row.cell(duration).isEmpty()) {
            return timeline.lasting(stamp, isEnd, seconds(row));
        }
        try {
            return timeline.spaced(stamp, isEnd, usualStep);
        } catch (Refusal refusal) {
            throw context.once(refusal, row);
        }
    }

    private long seconds(Row row) {
        if (!row.cell(duration).equals(lastDuration)) {
            lastDuration = row.cell(duration);
            lastSeconds = DurationColumns.seconds(lastDuration, columns.get(duration));
        }
        if (lastSeconds == DurationColumns.UNKNOWN) {
            throw new Refusal(
                    "the duration " + row.quote(duration) + " is not a length of time", "Write it like 15 min.");
        }
        return lastSeconds;
    }

    /** A file sorted by time cycles through its meters in order, so the next track is tried before the map. */
    private Track track(Row row) {
        String key = labels.key(row);
        Track track = nextPlace < tracks.size() && tracks.get(nextPlace).key().equals(key)
                ? tracks.get(nextPlace)
                : tracksByKey.get(key);
        if (track == null) {
            track = new Track(
                    key, tracks.size(), new Timeline(context.zone()), new ChannelColumns.Resolved[candidates.size()]);
            tracksByKey.put(key, track);
            tracks.add(track);
        }
        nextPlace = track.place() + 1;
        return track;
    }
}
