package org.ratebook.formats.urdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.rating.RatedBill;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.formats.book.BookReader;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.table.Table;

/** Real records, and the monthly totals that NREL's System Advisor Model gives for some of them. */
@Tag("samples")
class UrdbSamplesTest {
    private static final Path SAMPLES = Path.of(System.getProperty("ratebook.samples", ""));

    @TestFactory
    Stream<DynamicTest> everyRecordBillsAYearOrIsRefusedForItsDefect() throws IOException {
        Series load = load("commercial_15min");
        try (Stream<Path> files = Files.list(SAMPLES.resolve("urdb"))) {
            return files.sorted().toList().stream()
                    .map(file -> file.getFileName().toString().replace(".json", ""))
                    .map(name -> DynamicTest.dynamicTest(name, () -> {
                        if (name.equals("seward_ppd_tiers")) {
                            assertThatThrownBy(() -> imported(name))
                                    .hasMessageContaining("names period 1, but energyratestructure has only period 0");
                            return;
                        }
                        Book book = BookReader.read(imported(name).files());
                        IntStream.rangeClosed(1, 12)
                                .forEach(month -> assertThat(Records.bill(book, month, Map.of(), load)
                                                .total()
                                                .signum())
                                        .isPositive());
                    }));
        }
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "fpl_rs1_2015, minmonthlycharge' = 50",
                "dixie_missing_rate, neither rate nor adj",
                "peco_gs_ht_coincident, coincidentratestructure",
                "peco_gs_ht_coincident, Discount for service",
                "pge_e19_daily_fixed, Power-Factor-Adjustment",
                "southcentral_ppd_lp1_kwh_per_kw, $1000.00"
            })
    void whatIsNotBilledIsNamed(String name, String words) {
        assertThat(imported(name).warnings()).anyMatch(warning -> warning.contains(words));
    }

    @Test
    void everyMonthAgreesWithSamWithinFiveCents() {
        Map<String, Series> loads = new HashMap<>();
        List<String> compared = new ArrayList<>();
        Table.of(InputFile.of(SAMPLES.resolve("urdb-expected.csv")))
                .forEach(List.of("tariff", "load", "month", "total"), row -> {
                    RatedBill bill = Records.bill(
                            imported(row.text("tariff")),
                            (int) row.whole("month"),
                            loads.computeIfAbsent(row.text("load"), UrdbSamplesTest::load));
                    compared.add(row.text("tariff") + " " + row.text("month"));
                    assertThat(Math.abs(bill.total().minus(row.money("total")).cents()))
                            .as("%s", compared.get(compared.size() - 1))
                            .isLessThanOrEqualTo(5);
                });
        assertThat(compared).isNotEmpty();
    }

    private static UrdbImport imported(String name) {
        return UrdbImport.of(InputFile.of(SAMPLES.resolve("urdb/" + name + ".json")), null, "sample", ZoneOffset.UTC);
    }

    private static Series load(String name) {
        try (Stream<String> kilowatts = Files.lines(SAMPLES.resolve("loads/" + name + ".csv"))) {
            return Records.year(
                    "kWh",
                    Flow.FORWARD,
                    kilowatts
                            .mapToLong(kw -> new BigDecimal(kw)
                                    .multiply(BigDecimal.valueOf(Series.MILLION / 4))
                                    .longValue())
                            .toArray());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
