package org.ratebook.formats.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.formats.usage.Meters.PACIFIC;
import static org.ratebook.formats.usage.Meters.read;
import static org.ratebook.formats.usage.Meters.shown;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.formats.usage.greenbutton.GreenButtonWriter;
import org.ratebook.formats.usage.spreadsheet.MeterCsvWriter;

class RoundTripTest {
    private static final List<String> METERS = List.of("", "007", "=1+1", "Peña & Sons <2>/a+b%", "Total");
    private static final int[] LENGTHS = {60, 300, 900, 3540, 3600, 82_800, 86_400, 2_678_400};

    @Test
    void whatIsWrittenReadsBackUnchanged() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<Series> all = new ArrayList<>();
            for (String meter : METERS) {
                if (random.nextBoolean() || (all.isEmpty() && meter.equals("Total"))) {
                    all.add(series(meter, random));
                }
            }
            List<String> expected = all.stream().map(Meters::shown).toList();
            StringWriter csv = new StringWriter();
            MeterCsvWriter.write(all, PACIFIC, csv);
            StringWriter xml = new StringWriter();
            GreenButtonWriter.write(all, xml);

            assertThat(shown(csv.toString())).as("%s", csv).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(shown(xml.toString())).as("%s", xml).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(read(csv.toString()).warnings()).isEmpty();
        }
    }

    /** A few readings that begin near the autumn clock change, some after a gap. */
    private static Series series(String meter, Random random) {
        Series.Builder builder = Series.builder(
                meter, FileUnit.SYMBOLS.get(random.nextInt(FileUnit.SYMBOLS.size())), Flow.values()[random.nextInt(3)]);
        long start = 1_730_617_200 + 900 * random.nextInt(10);
        long grain = random.nextBoolean() ? 1 : 1000;
        for (int i = random.nextInt(6); i >= 0; i--) {
            int seconds = LENGTHS[random.nextInt(LENGTHS.length)];
            builder.add(start, seconds, (random.nextInt(9_000_000) - 1_000_000) * grain);
            start += seconds + (random.nextInt(5) == 0 ? 900 : 0);
        }
        return builder.build();
    }
}
