package org.ratebook.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.cli.options.MeterFileOptions;
import org.ratebook.cli.output.Format;
import org.ratebook.cli.output.Json;
import org.ratebook.cli.output.TextTable;
import org.ratebook.cli.output.Warnings;
import org.ratebook.engine.usage.Flaw;
import org.ratebook.engine.usage.Series;
import org.ratebook.formats.usage.MeterData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Summarizes a meter file. Flaws in the data are only warnings here, though rating refuses them. */
@Command(name = "usage", description = "Show what a meter file holds, and what is wrong with it.")
final class UsageCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "Green Button XML, CMEP, CSV or xlsx, or a zip of them.")
    Path file;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times that have no offset (default: ${DEFAULT-VALUE}).")
    ZoneId zone = ZoneId.of("America/Los_Angeles");

    @Option(names = "--format", paramLabel = "text|json", description = "How to print the result.")
    Format format = Format.TEXT;

    @Mixin
    MeterFileOptions reading = new MeterFileOptions();

    @Override
    public void run() {
        MeterData data = reading.read(file, zone);
        List<String> warnings = new ArrayList<>(data.warnings());
        for (Series series : data.series()) {
            String name = (series.meter().isEmpty() ? "" : "meter " + series.meter() + ", ") + series.unit() + " "
                    + series.flow();
            Flaw.summarize(series.flaws(), zone).forEach(flaw -> warnings.add(name + ": " + flaw));
        }
        PrintWriter out = spec.commandLine().getOut();
        if (format == Format.JSON) {
            Json.print(
                    out,
                    Json.object(
                            "series",
                            data.series().stream().map(UsageCommand::json).toList(),
                            "warnings",
                            warnings));
        } else {
            table(data.series()).print(out, "");
        }
        out.flush();
        warnings.forEach(new Warnings(spec));
    }

    private TextTable table(List<Series> all) {
        TextTable table = new TextTable("llrllrl")
                .row("Meter", "Flow", "Readings", "From", "To", "Total", "Unit")
                .divider();
        for (Series series : all) {
            table.row(
                    series.meter().isEmpty() ? "(not named)" : series.meter(),
                    series.flow(),
                    series.size(),
                    Flaw.moment(series.start(0), zone),
                    Flaw.moment(end(series), zone),
                    total(series).toPlainString(),
                    series.unit());
        }
        return table;
    }

    private static Map<String, @Nullable Object> json(Series series) {
        return Json.object(
                "meter", series.meter(),
                "unit", series.unit(),
                "flow", series.flow(),
                "readings", series.size(),
                "start", Instant.ofEpochSecond(series.start(0)),
                "end", Instant.ofEpochSecond(end(series)),
                "total", total(series));
    }

    private static BigDecimal total(Series series) {
        return series.total().stripTrailingZeros();
    }

    /** Where readings overlap, the one that starts last need not end last. */
    private static long end(Series series) {
        long end = series.end(0);
        for (int i = 1; i < series.size(); i++) {
            end = Math.max(end, series.end(i));
        }
        return end;
    }
}
