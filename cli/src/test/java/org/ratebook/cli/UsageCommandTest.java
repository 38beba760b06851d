package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsageCommandTest {
    @TempDir
    Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("usage.csv"), text).toString();
    }

    @Test
    void jsonGivesEachSeriesWithExactTotalsAndTimesInUtc() throws IOException {
        String file = file("meter,start,kwh\n007,2024-01-31 00:00,0.1\n007,2024-01-31 00:15,0.2\n");

        Run run = Run.of("usage", file, "--zone", "America/New_York", "--format", "json");

        assertThat(run.out()).isEqualToIgnoringWhitespace("""
                {"series": [{"meter": "007", "unit": "kWh", "flow": "forward", "readings": 2,
                  "start": "2024-01-31T05:00:00Z", "end": "2024-01-31T05:30:00Z", "total": "0.3"}], "warnings": []}
                """);
    }

    @Test
    void textGivesLocalTimesAndAGapIsAWarning() throws IOException {
        Run run = Run.of("usage", file("date,therms\n2024-01-28,10\n2024-01-29,20\n2024-01-31,70\n"));

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .containsIgnoringWhitespaces("forward 3 2024-01-28 00:00 PST 2024-02-01 00:00 PST 100 therm");
        assertThat(run.err())
                .isEqualTo("Warning: therm forward: no reading from 2024-01-30 00:00 PST to 2024-01-31 00:00 PST\n");
    }

    @Test
    void whatAFileLeavesUnsaidIsRefusedUntilAnOptionSaysIt() throws IOException {
        String file = file("date,usage\n01/02/2024,5\n");

        Run refused = Run.of("usage", file);
        Run read = Run.of("usage", file, "--dates", "day-first", "--unit", "ccf");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("usage.csv, line 2", "--dates day-first");
        assertThat(read.out()).containsIgnoringWhitespaces("2024-02-01 00:00 PST 2024-02-02 00:00 PST 5 Ccf");
    }
}
