package org.ratebook.office.billing.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.formats.book.Shelf;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.urdb.UrdbImport;
import org.ratebook.office.billing.BillingTest;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.beans.factory.annotation.Autowired;

class EarlierBillsTest extends BillingTest {
    @Autowired
    TariffLibrary library;

    @TempDir
    Path folder;

    @Test
    void aRatchetLooksAtIssuedBillsAndAtThoseOfTheSameRun() throws IOException {
        adopt("{\"flatdemandstructure\": [[{\"rate\": 10}]], \"lookbackpercent\": 0.8, \"lookbackrange\": 2}");
        town.service("1").book("imported", "main").noReading().imported();
        town.intervals("M1", "2024-01-01", "2024-02-01", "25");
        town.intervals("M1", "2024-02-01", "2024-05-01", "2.5");

        run("2024-03-01");
        run("2024-05-01");

        // January's 100 kW holds February and March at 80; April is back at its own 10.
        assertThat(totals()).containsExactly("1000.00", "800.00", "800.00", "100.00");
        assertAuditClean();
    }

    @Test
    void aYearlyMinimumCountsTheYearsBills() throws IOException {
        adopt("{\"energyratestructure\": [[{\"rate\": 0.10}]], \"annualmincharge\": 500}");
        town.service("1").book("imported", "main").imported();
        IntStream.rangeClosed(1, 12)
                .forEach(month -> town.read(
                        "M1", LocalDate.of(2024, 1, 1).plusMonths(month).toString(), 100L * month));

        run("2024-07-01");
        run("2025-01-01");

        assertThat(totals()).hasSize(12).endsWith("10.00", "390.00");
        assertAuditClean();
    }

    private void adopt(String record) throws IOException {
        UrdbImport.of(
                        InputFile.of("record.json", record.getBytes(StandardCharsets.UTF_8)),
                        null,
                        "imported",
                        ZoneId.of("America/Los_Angeles"))
                .writeTo(folder, false);
        Files.writeString(folder.resolve("terms.yaml"), """
                holidays: {town: {days: {Christmas: December 25}, clause: Rule 1}}
                terms:
                  office: {open: monday, holidays: town, clause: Rule 1}
                  billing: {due: {after: 20 days, clause: Rule 1}}
                """);
        library.adopt(Shelf.standard().files(folder.toString()), "Resolution 1");
    }

    private List<String> totals() {
        return exported().stream()
                .map(row -> row.substring(row.lastIndexOf(',') + 1))
                .toList();
    }
}
