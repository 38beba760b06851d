package org.ratebook.cli.options;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.ratebook.formats.table.DateOrder;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.usage.MeterData;
import org.ratebook.formats.usage.MeterFile;
import org.ratebook.formats.usage.UsageOptions;
import picocli.CommandLine.Option;

/** The options for what a meter file may not state: its date order, unit and time zone. */
public final class MeterFileOptions {
    @Option(
            names = "--dates",
            paramLabel = "month-first|day-first",
            description = "How to read 01/02/2024, where the file does not show.")
    DateOrder dates = DateOrder.DETECT;

    @Option(names = "--unit", paramLabel = "UNIT", description = "The unit of readings whose file names none.")
    @Nullable
    String unit;

    @Option(
            names = "--cmep-zone",
            paramLabel = "ZONE",
            description = "The zone of a CMEP file whose sender writes local time (default: UTC).")
    ZoneId cmepZone = ZoneOffset.UTC;

    public MeterData read(Path file, ZoneId zone) {
        return MeterFile.read(InputFile.of(file), new UsageOptions(zone, dates, unit, cmepZone));
    }
}
