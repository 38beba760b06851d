package org.ratebook.formats.usage;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.Supported;
import org.ratebook.engine.usage.Series;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.table.Table;
import org.ratebook.formats.usage.cmep.CmepReader;
import org.ratebook.formats.usage.greenbutton.GreenButtonReader;
import org.ratebook.formats.usage.spreadsheet.TableReader;

/** Reads a meter file of any known format, or a zip archive of them. */
@Supported
public final class MeterFile {
    private static final int MOST_HELD = 5_000_000;
    private static final Pattern DATA_MEMBER = Pattern.compile("(?i).*\\.(xml|csv|tsv|xlsx|dat|cmep|mep)");
    private static final Comparator<Series> ORDER = Comparator.comparing(Series::meter)
            .thenComparing(series -> FileUnit.SYMBOLS.indexOf(series.unit()))
            .thenComparing(Series::flow);

    private MeterFile() {}

    /**
     * Reads the whole file into memory, up to five million readings.
     *
     * @throws Refusal with every unreadable line, or when there are no readings
     */
    public static MeterData read(InputFile file, UsageOptions options) {
        IdentityHashMap<Channel, Series.Builder> builders = new IdentityHashMap<>();
        ReadingSink sink = (channel, start, seconds, millionths, line) -> builders.computeIfAbsent(
                        channel, it -> Series.builder(it.meter(), it.unit(), it.flow()))
                .add(start, seconds, millionths);
        List<String> warnings = readAll(file, options, new ReadingCollector(sink, MOST_HELD));
        return new MeterData(
                builders.values().stream()
                        .map(Series.Builder::build)
                        .sorted(ORDER)
                        .toList(),
                warnings);
    }

    /**
     * Pushes each reading to the sink, in memory that grows with the number of meters (and of CMEP register records),
     * but not of readings.
     *
     * @return what was assumed or left out
     * @throws Refusal as {@link #read} does, but after good readings were pushed; the caller must undo those
     */
    public static List<String> stream(InputFile file, UsageOptions options, ReadingSink sink) {
        return readAll(file, options, new ReadingCollector(sink, Long.MAX_VALUE));
    }

    private static List<String> readAll(InputFile file, UsageOptions options, ReadingCollector collector) {
        for (InputFile part : file.unpacked()) {
            if (part.name().equals(file.name())
                    || DATA_MEMBER.matcher(part.name()).matches()) {
                readPart(part, options, collector);
            } else {
                collector.warn(part.name() + ": this is not named like a meter file, and is left out");
            }
        }
        return collector.finish(file.name());
    }

    private static void readPart(InputFile file, UsageOptions options, ReadingCollector collector) {
        collector.from(file.name());
        String head = file.head();
        if (head.stripLeading().startsWith("<")) {
            new GreenButtonReader(file, options, collector).read();
        } else if (head.stripLeading().startsWith("{")) {
            throw file.refusal("this is JSON, not a meter file", "Use Green Button XML, CMEP, CSV or xlsx.");
        } else if (CmepReader.recognises(head)) {
            new CmepReader(Table.of(file), options, collector).read();
        } else {
            new TableReader(Table.of(file, options.dates()), options, collector).read();
        }
    }
}
