package org.ratebook.formats.usage.spreadsheet;

import java.io.Writer;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.ratebook.engine.usage.Series;
import org.ratebook.formats.table.CsvOutput;
import org.ratebook.formats.usage.FileUnit;

/** Writes readings as CSV, one to a row, in a form that {@code MeterFile} reads back unchanged. */
public final class MeterCsvWriter {
    private MeterCsvWriter() {}

    /** Times are in the zone, with their offsets. The caller closes the writer. */
    public static void write(List<Series> all, ZoneId zone, Writer writer) {
        DateTimeFormatter times = DateTimeFormatter.ISO_OFFSET_DATE_TIME.withZone(zone);
        CsvOutput out = new CsvOutput(writer);
        out.row("meter", "start", "seconds", "value", "unit", "flow");
        for (Series series : all) {
            // An unmarked kW would be read as an average, and become kWh.
            FileUnit known = FileUnit.in(series.unit());
            String unit = known != null && known.isDemand() ? "peak " + series.unit() : series.unit();
            for (int i = 0; i < series.size(); i++) {
                out.row(
                        series.meter(),
                        times.format(Instant.ofEpochSecond(series.start(i))),
                        series.end(i) - series.start(i),
                        BigDecimal.valueOf(series.millionths(i), 6).stripTrailingZeros(),
                        unit,
                        series.flow());
            }
        }
        out.flush();
    }
}
