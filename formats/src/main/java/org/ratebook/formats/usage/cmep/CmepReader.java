package org.ratebook.formats.usage.cmep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.table.Row;
import org.ratebook.formats.table.Rows;
import org.ratebook.formats.table.Table;
import org.ratebook.formats.usage.Channel;
import org.ratebook.formats.usage.CumulativeRegister;
import org.ratebook.formats.usage.FileUnit;
import org.ratebook.formats.usage.LocalZone;
import org.ratebook.formats.usage.ReadingCollector;
import org.ratebook.formats.usage.UsageOptions;

/**
 * Reads CMEP. A sender may give both a meter's intervals and its register; a first pass finds those, so that the same
 * use is not counted twice.
 */
public final class CmepReader {
    private static final Pattern RECORD = Pattern.compile("(?im)^[ \"]*MEP[A-Z]{2}\\d\\d[ \"]*[,;\t]");
    private static final Set<String> NOT_METERED = Set.of("REJECT", "TEMPLATE", "PROFILE", "SUMMARY");

    private final Table table;
    private final UsageOptions options;
    private final ReadingCollector collector;
    private final LocalZone zone;
    private final Set<Channel> withIntervals = new HashSet<>();
    private final Set<Channel> withOneDirection = new HashSet<>();
    private final Map<Channel, CumulativeRegister> registers = new LinkedHashMap<>();
    private final Map<Channel, Set<Long>> taken = new HashMap<>();

    public CmepReader(Table table, UsageOptions options, ReadingCollector collector) {
        this.table = table;
        this.options = options;
        this.collector = collector;
        zone = new LocalZone(options.cmepZone());
    }

    public static boolean recognises(String head) {
        return RECORD.matcher(head).find();
    }

    public void read() {
        forEach(this::survey);
        forEach(this::read);
        registers.values().forEach(CumulativeRegister::finish);
        table.warnings().forEach(collector::warn);
    }

    private void forEach(Consumer<CmepRecord> action) {
        try (Rows rows = table.rows()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                try {
                    action.accept(new CmepRecord(row));
                } catch (Refusal refusal) {
                    collector.reject(row.line(), refusal);
                }
            }
        }
    }

    private void survey(CmepRecord record) {
        FileUnit unit = record.unit();
        if (isIntervalData(record)
                && !NOT_METERED.contains(record.purpose())
                && unit != null
                && record.prefix() != 'S') {
            Channel channel = new Channel(record.meter(), unit.symbol(), record.flow());
            withOneDirection.add(channel);
            if (!record.isRegister()) {
                withIntervals.add(channel);
            }
        }
    }

    private void read(CmepRecord record) {
        long line = record.row().line();
        FileUnit unit = record.unit();
        unit = unit == null && record.units().matches("|GASREG") ? options.givenUnit() : unit;
        if (!isIntervalData(record)) {
            collector.leaveOut(
                    line,
                    "the record type " + record.row().quote(0) + " is not interval data",
                    "Ask for MEPMD01 records.");
        } else if (NOT_METERED.contains(record.purpose())) {
            collector.leaveOut(line, "a record's purpose is " + record.purpose(), "Ask for records of metered use.");
        } else if (unit == null) {
            collector.leaveOut(line, "the unit \"" + record.units() + "\" is unknown", FileUnit.KNOWN);
        } else {
            read(record, collector.target(record.meter(), unit, record.flow(), false), unit.isDemand());
        }
    }

    private void read(CmepRecord record, ReadingCollector.Target target, boolean demand) {
        long line = record.row().line();
        boolean sum = record.prefix() == 'S';
        if ((sum && withOneDirection.contains(target.channel()))
                || (record.isRegister() && withIntervals.contains(target.channel()))) {
            collector.note(line, record.units() + " is left out, because other records give the same meter's use");
            return;
        }
        if (sum) {
            collector.note(line, record.units() + " is taken as delivered, though it may include energy sent back");
        }
        List<CumulativeRegister.Read> reads = new ArrayList<>();
        List<CmepRecord.Entry> entries = record.entries();
        long[] ends = ends(record, entries, target.channel());
        for (int i = 0; i < ends.length; i++) {
            CmepRecord.Entry entry = entries.get(i);
            if (entry.flag().startsWith("N")) {
                collector.note(line, ReadingCollector.NO_VALUE);
                continue;
            }
            if (entry.flag().startsWith("E")) {
                collector.note(line, ReadingCollector.ESTIMATED);
            }
            if (record.isRegister() && !demand) {
                reads.add(new CumulativeRegister.Read(ends[i], entry.value(), line));
            } else {
                long seconds = length(record, ends, i);
                collector.add(target, ends[i] - seconds, seconds, entry.value(), line);
            }
        }
        if (!reads.isEmpty()) {
            registers
                    .computeIfAbsent(target.channel(), channel -> new CumulativeRegister(collector, target))
                    .add(reads);
        }
    }

    private long[] ends(CmepRecord record, List<CmepRecord.Entry> entries, Channel channel) {
        Set<Long> repeated = taken.computeIfAbsent(channel, it -> new HashSet<>());
        long[] ends = new long[entries.size()];
        for (int i = 0; i < ends.length; i++) {
            long wall = entries.get(i).wall();
            ends[i] = wall == LocalZone.SKIPPED ? step(record, ends[i - 1], 1) : zone.end(wall, repeated, false);
            if (ends[i] == LocalZone.SKIPPED) {
                throw new Refusal(
                        LocalZone.dateTime(wall) + " never came in " + options.cmepZone(),
                        "Check the zone given for CMEP times, which are normally UTC.");
            }
        }
        return ends;
    }

    /** A reading's length. Stamps drift, so one within 20% of the interval is trusted; a missing reading is a gap. */
    private long length(CmepRecord record, long[] ends, int i) {
        long stated = ends[i] - step(record, ends[i], -1);
        long apart = ends.length == 1 ? stated : ends[Math.max(i, 1)] - ends[Math.max(i, 1) - 1];
        if (stated == 0 && ends.length == 1) {
            throw new Refusal(
                    "the record has one reading and no interval, so its start is unknown", "Fill in field 13.");
        }
        return stated == 0 || (i > 0 && Math.abs(apart - stated) * 5 <= stated) ? apart : stated;
    }

    /** Days and months follow the calendar; shorter intervals are elapsed time. */
    private long step(CmepRecord record, long instant, int intervals) {
        long wall = zone.wall(instant);
        long next = record.step(wall, intervals);
        return Math.abs(next - wall) >= LocalZone.DAY ? zone.first(next) : instant + next - wall;
    }

    private static boolean isIntervalData(CmepRecord record) {
        return record.row().cell(0).equalsIgnoreCase("MEPMD01");
    }
}
