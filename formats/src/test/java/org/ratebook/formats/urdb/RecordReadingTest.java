package org.ratebook.formats.urdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.formats.urdb.Records.bill;
import static org.ratebook.formats.urdb.Records.everyDay;
import static org.ratebook.formats.urdb.Records.fromText;
import static org.ratebook.formats.urdb.Records.imported;
import static org.ratebook.formats.urdb.Records.json;
import static org.ratebook.formats.urdb.Records.load;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.testing.Fuzz;
import org.ratebook.formats.book.BookReader;
import org.ratebook.formats.table.InputFile;
import tools.jackson.databind.json.JsonMapper;

class RecordReadingTest {
    private static final String DIME = "'energyratestructure': [[{'rate': 0.10}]]";
    private static final String RECORD = json("'label': 'a1'", DIME);
    private static final JsonMapper JSON = new JsonMapper();

    @Test
    void aRecordIsTheSameHoweverItIsWrapped() {
        String quoted = JSON.writeValueAsString(RECORD);

        assertThat(List.of(
                        "{\"items\": [" + RECORD + "]}",
                        quoted,
                        "{\"items\": [" + quoted + "]}",
                        "[" + RECORD + "]",
                        "\uFEFF" + RECORD,
                        JSON.writeValueAsString("{\"items\": [" + RECORD + "]}")))
                .allSatisfy(text -> assertThat(fromText(text)).isEqualTo(fromText(RECORD)));
    }

    @Test
    void theBulkDownloadsSpellingsAreRead() {
        UrdbImport book = imported(
                "'rateName': 'Bulk', 'fixedChargeFirstMeter': 5, 'energyRateStrux': [{'energyRateTiers': [{'rate': 0.10}]}]");

        assertThat(bill(book, 1, Map.of("kwh", "100")).total()).hasToString("15.00");
    }

    @Test
    void oneOfSeveralRecordsIsChosenByItsLabel() {
        String both = "{\"items\": [" + json("'label': 'b2', 'name': 'Other', 'fixedmonthlycharge': 1") + ", " + RECORD
                + "]}";

        assertThatThrownBy(() -> fromText(both)).hasMessageContainingAll("2 records", "--label", "b2 (Other)");
        assertThat(UrdbImport.of(
                        InputFile.of("both.json", both.getBytes(StandardCharsets.UTF_8)), "a1", "test", ZoneOffset.UTC))
                .isEqualTo(fromText(RECORD));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "'energyratestructure': [[{'rate': 1}], [{'rate': 2}]]"                      | energyweekdayschedule is missing
            "'energyratestructure': [[{'rate': NaN}]]"                                   | not a number
            "'energyratestructure': [[{'rate': 1e300}]]"                                 | too large
            "'energyratestructure': [[{'rate': 1, 'max': -5}]]"                          | cannot be negative
            "'energyratestructure': [[{'rate': 1, 'max': 9}, {'rate': 2, 'max': 5}, {}]]" | max 5, below the 9
            "'energyratestructure': [[{'rate': 1, 'unit': 'therm'}]]"                    | the unit 'therm'
            "'energyratestructure': [[0.1]]"                                             | where a rate and its limit belong
            "'energyratestructure': 0.1"                                                 | where a list belongs
            "'flatdemandstructure': [[{'rate': 1}]], 'flatdemandmonths': [0, 0]"         | has 2 months, not 12
            "'flatdemandstructure': [[{'rate': 1}]], 'flatdemandunit': 'amps'"           | no unit of demand
            "'fixedchargefirstmeter': 5, 'fixedchargeunits': '$/week'"                   | no known span
            "'fixedmonthlycharge': 5, 'lookbackpercent': 120"                            | no percentage
            "'fixedmonthlycharge': 5, 'fixedmonthlycharge': 6"                           | Duplicate
            "'fixedmonthlycharge': 5,"                                                   | not sound JSON
            "'name': 'Nothing'"                                                          | no price of any kind
            "'items': []"                                                                | no record in it
            "'error': {'code': 'API_KEY_INVALID'}"                                       | API_KEY_INVALID
            """)
    void aDefectIsRefusedByName(String fields, String cause) {
        assertThatThrownBy(() -> imported(fields))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("record.json", cause);
    }

    @Test
    void aScheduleThatNamesAMissingPeriodIsRefusedAtItsLine() {
        assertThatThrownBy(() -> imported(DIME, everyDay("energy", (month, hour) -> month == 3 ? 1 : 0)))
                .hasMessageContaining(
                        "record.json, line 2: energyweekdayschedule for March names period 1, but energyratestructure has only period 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "'minmonthlycharges': 50"                                    | Did you mean 'minmonthlycharge'?
            "'demandattrs': [{'Discount at 33 kV': '-0.14'}]"            | Discount at 33 kV
            "'description': 'At least $1,000.00 a month'"                | description mentions $1,000.00
            "'fixedchargefirstmeter': 5, 'fixedmonthlycharge': 6"        | fixedmonthlycharge = 6.00 is not carried over
            "'lookbackpercent': 0.8"                                     | no demand charge for a ratchet
            "'demandwindow': 45"                                         | demandwindow = 45
            "'flatdemandstructure': [[{'rate': 1, 'tax': 2}]]"           | tax = 2 is not carried over
            "'flatdemandstructure': [[{'unit': 'kW'}]]"                  | neither rate nor adj
            "'flatdemandstructure': [[{'rate': 1}, {'rate': 2}]]"        | tier 2 (price 2.00) is not carried over
            "'flatdemandstructure': [[{'rate': 1, 'max': 50}]]"          | its price goes on without limit
            "'flatdemandstructure': [[{'rate': 1}], [{'rate': 2}]], 'flatdemandmonths': [0,0,0,0,0,0,0,0,0,0,0,0]" | period 1 is not carried over
            """)
    void whatCannotBeCarriedOverIsNamedInAWarningAndInTheBook(String fields, String words) {
        UrdbImport imported = imported(DIME, fields);

        assertThat(imported.warnings()).singleElement().asString().contains(words);
        assertThat(BookReader.read(imported.files()).readings().toString()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A: b # c",
                "*anchor &x !!tag",
                "{[\"q\" 'q' \\",
                "null",
                "- 1",
                "? |",
                "José Muñoz 電気",
                "12:30",
                "---"
            })
    void aRecordsWordsStayWords(String words) {
        for (String name : List.of(words, (words + " ").repeat(30).strip())) {
            String record = JSON.writeValueAsString(Map.of(
                    "name",
                    name,
                    "utility",
                    name,
                    "source",
                    name,
                    "description",
                    "x\nid: other\u0085id: other\u0000",
                    "fixedmonthlycharge",
                    1));

            Book book = BookReader.read(fromText(record).files());

            assertThat(List.of(book.name(), book.utility(), book.sources().get(1)))
                    .containsOnly(name);
            assertThat(book.id()).isEqualTo("test");
        }
    }

    @Test
    void anyScheduleAtAllPricesEachHourAsTheRecordSays() {
        Random random = new Random(6);
        for (int trial = 0; trial < 12; trial++) {
            int periods = 2 + random.nextInt(7);
            int[][][] grid = new int[2][12][];
            for (int[][] days : grid) {
                Arrays.setAll(
                        days,
                        month -> month > 0 && random.nextInt(3) > 0
                                ? days[random.nextInt(month)]
                                : random.ints(24, 0, 1 + random.nextInt(periods))
                                        .toArray());
            }
            Book book = BookReader.read(imported(
                            "'energyratestructure': "
                                    + IntStream.range(0, periods)
                                            .mapToObj(period -> "[{'rate': " + (1 + period % 5) + "}]")
                                            .toList(),
                            "'energyweekdayschedule': " + Arrays.deepToString(grid[0]),
                            "'energyweekendschedule': " + Arrays.deepToString(grid[1]))
                    .files());
            LocalDate from = LocalDate.of(2018, 1 + trial, 1);
            int dollars = from.datesUntil(from.plusMonths(1))
                    .flatMapToInt(day ->
                            Arrays.stream(grid[day.getDayOfWeek().getValue() > 5 ? 1 : 0][day.getMonthValue() - 1]))
                    .map(period -> 1 + period % 5)
                    .sum();

            assertThat(bill(book, 1 + trial, Map.of(), load(1)).total()).hasToString(dollars + ".00");
        }
    }

    @Test
    void aDamagedRecordIsImportedOrRefusedButNeverCrashes() {
        String sound = json(
                "'energyratestructure': [[{'max': 10, 'rate': 0.1, 'sell': 2, 'unit': 'kWh/kW'}, {'rate': 0.2}]]",
                "'flatdemandstructure': [[{'max': 5, 'rate': 3}, {'adj': 4}]], 'flatdemandmonths': [0,0,0,0,0,0,0,0,0,0,0,0]",
                "'lookbackpercent': 0.5, 'lookbackrange': 6, 'demandwindow': 30, 'mincharge': 9, 'minchargeunits': '$/year'",
                "'startdate': 1500000000, 'name': 'N', 'energyattrs': [{'a': 1}], 'peakkwcapacitymin': 5",
                "'demandratestructure': [[{'rate': 1}], [{'max': 9, 'rate': 2}, {'rate': 3}]], 'demandrateunit': 'kW'",
                "'coincidentratestructure': [[{'rate': 1}]], 'demandreactivepowercharge': 0.4, 'fixedchargefirstmeter': 7",
                "'fixedchargeunits': '$/month', 'demandratchetpercentage': [0,0,0,0,0,80,80,80,0,0,0,0]",
                Records.afternoons("demand"),
                Records.everyDay("energy", (month, hour) -> 0));
        List<String> parts = List.of(sound.split("(?<=[:,\\[]) ?|(?=[,\\]}])", -1));
        List<String> damage =
                Fuzz.pieces("null|[]|{}|[[]]|true|-1|0|1|2|0.5|1e999999999|1e-999|1e38|\"x\"|\"\"|[1]|{\"a\":1}|NaN"
                        + "|99999999999999|\"kWh daily\"|\"kWh/hp\"|\"kVA\"|\"$/day\"|\"\\u201c: #\\u200b\\ud83d\"");
        Fuzz.run(
                400,
                random -> {
                    List<String> damaged = new ArrayList<>(parts);
                    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                        // Most of the parts are hours of the schedules, which come last.
                        int at = random.nextInt(random.nextInt(8) == 0 ? parts.size() : parts.size() - 4 * 12 * 48);
                        damaged.set(at, Fuzz.oneOf(damage, random));
                    }
                    return String.join("", damaged);
                },
                Records::fromText,
                Fuzz.placedIn("record.json"));
    }

    @Test
    void aDateInThousandthsOfASecondIsTheSameDate() {
        assertThat(imported("'fixedchargefirstmeter': 5, 'startdate': 1500000000000")
                        .text())
                .contains("2017-07-14");
    }
}
