package org.ratebook.formats.usage.greenbutton;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.usage.Flow;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.usage.FileUnit;
import org.ratebook.formats.usage.ReadingCollector;
import org.ratebook.formats.usage.UsageOptions;

/** Reads Green Button XML in two passes, because the ReadingType that gives a block its unit may come after it. */
public final class GreenButtonReader {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,20}\\.?\\d{0,20}|\\.\\d{1,20})([eE][-+]?\\d\\d?)?");
    private static final Pattern POWER = Pattern.compile("[-+]?1?\\d");

    /** No reading starts in the year 5000, so a larger start is in milliseconds. */
    private static final long MILLISECONDS = 100_000_000_000L;

    private static final EspiResource NO_TYPE = new EspiResource("ReadingType", 0, new EspiResource.Links());

    private final InputFile file;
    private final UsageOptions options;
    private final ReadingCollector collector;
    private final EspiCatalog catalog = new EspiCatalog();

    public GreenButtonReader(InputFile file, UsageOptions options, ReadingCollector collector) {
        this.file = file;
        this.options = options;
        this.collector = collector;
    }

    public void read() {
        EspiParser.parse(file, false, catalog::add);
        if (!catalog.hasBlocks()) {
            collector.leaveOut(1, "this XML has no Green Button IntervalBlock", "Download the interval usage data.");
            return;
        }
        EspiParser.parse(file, true, resource -> {
            catalog.pass(resource);
            if (!resource.readings().isEmpty()) {
                read(resource);
            }
        });
    }

    private void read(EspiResource block) {
        EspiResource found = catalog.type(block);
        EspiResource type = found == null ? NO_TYPE : found;
        ReadingCollector.Target target = target(block, type);
        if (target == null) {
            return;
        }
        String usualLength = or(block.field("secondsPerInterval"), type.field("intervalLength"));
        if (block.readings().size() == 1) {
            usualLength = or(block.field("duration"), usualLength);
        }
        String next = block.field("start");
        for (EspiResource.Reading reading : block.readings()) {
            try {
                long start = number("start", or(reading.start(), next)).longValue();
                start = start > MILLISECONDS ? start / 1000 : start;
                long seconds =
                        number("duration", or(reading.duration(), usualLength)).longValue();
                next = Long.toString(start + seconds);
                add(target, reading, start, seconds);
            } catch (Refusal refusal) {
                collector.reject(reading.line(), refusal);
            }
        }
    }

    private void add(ReadingCollector.Target target, EspiResource.Reading reading, long start, long seconds) {
        if (reading.value().isEmpty()) {
            collector.note(reading.line(), ReadingCollector.NO_VALUE);
            return;
        }
        if (EspiCodes.ESTIMATES.contains(reading.quality())) {
            collector.note(reading.line(), ReadingCollector.ESTIMATED);
        }
        collector.add(target, start, seconds, number("value", reading.value()), reading.line());
    }

    /** Null, with the reason given to the intake, for a block that cannot be used. */
    private ReadingCollector.@Nullable Target target(EspiResource block, EspiResource type) {
        long line = type.line() > 0 ? type.line() : block.line();
        FileUnit unit = unit(block, type, line);
        if (unit == null) {
            return null;
        }
        String power = or(type.field("powerOfTenMultiplier"), "0");
        Flow flow = EspiCodes.FLOWS.get(type.field("flowDirection"));
        if (!POWER.matcher(power).matches()) {
            collector.leaveOut(line, "powerOfTenMultiplier is not a whole number from -19 to 19", "Correct it.");
        } else if (flow == null) {
            collector.leaveOut(
                    line,
                    "flowDirection " + type.field("flowDirection") + " is not forward, reverse or net",
                    "Ask for a file with what was delivered.");
        } else if (!unit.isDemand()
                && EspiCodes.RUNNING_TOTALS.contains(type.field("accumulationBehaviour"))
                && onlyGrows(block.readings())) {
            collector.leaveOut(
                    line,
                    "the ReadingType describes a register's running total, not the use in each interval",
                    "Ask for a file of interval data.");
        } else {
            return collector.target(catalog.meter(block), unit.timesTenTo(Integer.parseInt(power)), flow, false);
        }
        return null;
    }

    private @Nullable FileUnit unit(EspiResource block, EspiResource type, long line) {
        String code = or(type.field("uom"), block.field("unitOfMeasure"));
        if (code.isEmpty() || code.equals("0")) {
            FileUnit given = options.givenUnit();
            if (given == null) {
                collector.leaveOut(
                        line,
                        "no ReadingType gives the unit (uom) of the readings, so their unit and scale are unknown",
                        "Ask for a complete file, or give the unit that the values are written in (--unit).");
            }
            return given;
        }
        FileUnit unit = EspiCodes.UNITS.containsKey(code) ? EspiCodes.UNITS.get(code) : FileUnit.in(code);
        if (unit == null) {
            collector.leaveOut(line, "the unit (uom) " + code + " is unknown", FileUnit.KNOWN);
        }
        return unit;
    }

    /** Whether the values never fall, as in a true running total. Some feeds mislabel interval data as one. */
    private static boolean onlyGrows(List<EspiResource.Reading> readings) {
        boolean anyUse = false;
        EspiResource.Reading previous = null;
        for (EspiResource.Reading reading : readings) {
            if (!NUMBER.matcher(reading.value()).matches()) {
                continue;
            }
            BigDecimal value = new BigDecimal(reading.value());
            anyUse |= value.signum() != 0;
            if (previous != null) {
                int direction = reading.start().compareTo(previous.start()) < 0 ? -1 : 1;
                if (value.compareTo(new BigDecimal(previous.value())) * direction < 0) {
                    return false;
                }
            }
            previous = reading;
        }
        return anyUse;
    }

    private static BigDecimal number(String name, String text) {
        if (!NUMBER.matcher(text).matches()) {
            throw new Refusal(
                    text.isEmpty()
                            ? "an IntervalReading has no " + name
                            : "an IntervalReading's " + name + " is not a number",
                    "Correct it, or download the file again.");
        }
        return new BigDecimal(text);
    }

    private static String or(String text, String otherwise) {
        return text.isEmpty() ? otherwise : text;
    }
}
