package org.ratebook.formats.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.ratebook.engine.usage.Flaw;
import org.ratebook.engine.usage.Series;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.table.Row;
import org.ratebook.formats.table.Table;

/** Real files, which are not in the repository, against the figures in the facts.csv beside them. */
@Tag("samples")
class SamplesTest {
    private static InputFile sample(String name) {
        return InputFile.of(Path.of(System.getProperty("ratebook.samples"), name));
    }

    @TestFactory
    Stream<DynamicTest> everyMeterFileGivesItsFactsOrSaysWhatIsWrong() {
        Map<String, List<Row>> facts = new TreeMap<>();
        Table.of(sample("facts.csv"))
                .forEach(
                        List.of("file", "unit"),
                        row -> facts.computeIfAbsent(row.text("file"), file -> new ArrayList<>())
                                .add(row));
        return facts.keySet().stream().map(file -> DynamicTest.dynamicTest(file, () -> check(file, facts.get(file))));
    }

    @Test
    void theImpossibleReadingIsFlagged() {
        MeterData data = MeterFile.read(sample("greenbutton/seed-15min-duplicate.xml"), Meters.USUAL);
        assertThat(data.series().get(0).flaws()).extracting(Flaw::kind).contains(Flaw.Kind.IMPOSSIBLE);
    }

    private static void check(String file, List<Row> facts) {
        Row first = facts.get(0);
        boolean rome = first.optional("notes", first::text).orElse("").contains("Europe/Rome");
        UsageOptions options = rome ? UsageOptions.in(ZoneId.of("Europe/Rome")) : Meters.USUAL;
        if (first.text("unit").equals("unknown")) {
            assertThatThrownBy(() -> MeterFile.read(sample(file), options)).hasMessageContaining("unit");
            return;
        }
        assertThat(MeterFile.read(sample(file), options).series())
                .map(SamplesTest::found)
                .containsExactlyInAnyOrderElementsOf(
                        facts.stream().map(SamplesTest::expected).toList());
    }

    /** Demand has no total, so its highest reading stands in. */
    private static List<Object> expected(Row fact) {
        return List.of(
                fact.text("unit"),
                fact.text("flow").replace("unstated", "forward"),
                fact.whole("readings"),
                Instant.parse(fact.text("first_start_utc")),
                Instant.parse(fact.text("last_end_utc")),
                fact.decimal(fact.has("total") ? "total" : "max_interval").stripTrailingZeros(),
                fact.decimal("max_interval").abs().stripTrailingZeros());
    }

    private static List<Object> found(Series series) {
        long largest = IntStream.range(0, series.size())
                .mapToLong(i -> Math.abs(series.millionths(i)))
                .max()
                .orElseThrow();
        return List.of(
                series.unit(),
                series.flow().toString(),
                series.size(),
                Instant.ofEpochSecond(series.start(0)),
                Instant.ofEpochSecond(series.end(series.size() - 1)),
                series.total().stripTrailingZeros(),
                BigDecimal.valueOf(largest, 6).stripTrailingZeros());
    }
}
