package org.ratebook.formats.usage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.engine.usage.Series;
import org.ratebook.formats.table.InputFile;

/** Shorthand for the tests of this package. */
public final class Meters {
    static final ZoneId PACIFIC = ZoneId.of("America/Los_Angeles");
    public static final UsageOptions USUAL = UsageOptions.in(PACIFIC);

    private Meters() {}

    public static MeterData read(String text) {
        return read(text, USUAL);
    }

    public static MeterData read(String text, UsageOptions options) {
        return MeterFile.read(InputFile.of("in", text.getBytes(UTF_8)), options);
    }

    /** Each series as "meter unit flow: start in UTC/minutes=value ...", with a start only where one is not implied. */
    public static List<String> shown(MeterData data) {
        return data.series().stream().map(Meters::shown).toList();
    }

    public static List<String> shown(String text) {
        return shown(read(text));
    }

    static String shown(Series series) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < series.size(); i++) {
            if (i == 0 || series.start(i) != series.end(i - 1)) {
                parts.add(Instant.ofEpochSecond(series.start(i)).toString().replace(":00Z", "Z"));
            }
            BigDecimal value = BigDecimal.valueOf(series.millionths(i), 6).stripTrailingZeros();
            parts.add((series.end(i) - series.start(i)) / 60 + "m=" + value.toPlainString());
        }
        return (series.meter() + " " + series.unit() + " " + series.flow() + ": " + String.join(" ", parts)).strip();
    }
}
