package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class RateCommandTest {
    private static final String HOME =
            "rate --book island-energy-gas --schedule gs-2 --from 2025-01-12 --to 2025-02-11";
    private static final String SHOP =
            "rate --book victorville-electric --schedule medium --from 2023-07-03 --to 2023-07-04";

    @TempDir
    Path folder;

    @Test
    void theReadmeShowsWhatItsCommandPrints() throws IOException {
        String shown = Files.readString(Path.of("../README.md")).split("```text\n\\$ \\./ratebook ", -1)[1];
        String[] commandAndBill = shown.substring(0, shown.indexOf("```"))
                .replaceAll("\\\\\n +", "")
                .split("\n", 2);

        assertThat(run(commandAndBill[0].replace("docs/", "../docs/")).out()).isEqualTo(commandAndBill[1]);
    }

    @Test
    void aBillShowsEachLineWithItsClause() {
        Run run = run(HOME + " --set therms=60 --set pass-through=0.50");

        assertThat(run.out()).isEqualTo("""
                Island Energy: GS-2, Metered Residential
                January 12, 2025 through February 10, 2025 (30 days)

                Charge                     Quantity    Price   Amount  Clause
                ------------------------------------------------------------------------
                Basic service fee           30 days    $0.15    $4.50  GS-2, rates
                Delivery                  60 therms  $1.2258   $73.55  GS-2, rates
                Energy cost pass-through  60 therms    $0.50   $30.00  GS-2, condition 3
                ------------------------------------------------------------------------
                Total                                         $108.05
                """);
    }

    @Test
    void jsonGivesAmountsAsDecimalStrings() throws IOException {
        Path values = write(
                "values.csv",
                "book,name,from,value\nisland-energy-gas,pass-through,2025-01-01,0.50\n"
                        + "island-energy-gas,pass-through,2025-02-01,0.80\nvernon-gas,commodity,2025-01-01,9\n");

        JsonNode bill =
                run(HOME + " --set therms=60 --format json --values " + values).json();

        assertThat(bill.get("total").stringValue()).isEqualTo("114.05");
        assertThat(bill.at("/lines/3/quantity").stringValue()).isEqualTo("20");
        assertThat(bill.at("/lines/3/price").stringValue()).isEqualTo("0.80");
    }

    @Test
    void csvHasARowForEachLine() {
        assertThat(run(HOME + " --set therms=0 --set pass-through=1 --format csv")
                        .out()
                        .lines())
                .containsExactly(
                        "description,quantity,unit,price,amount,clause,from,to",
                        "Basic service fee,30,day,0.15,4.50,\"GS-2, rates\",2025-01-12,2025-02-11");
    }

    @Test
    void theExplanationSaysWhenThePeakWas() throws IOException {
        Run run = run(SHOP + " --explain --usage " + write("day.csv", "meter,start,kwh\n" + day("A")));

        assertThat(run.out()).contains("was 50 kW", "2023-07-03 17:00 PDT", "Prorated: 1/31 of a month");
    }

    @Test
    void oneOfSeveralMetersMustBeChosen() throws IOException {
        Path file = write("two.csv", "meter,start,kwh\n" + day("A") + day("B"));

        assertThat(run(SHOP + " --usage " + file).err()).contains("two.csv", "--meter");
        assertThat(run(SHOP + " --meter B --usage " + file).status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set therms=60                                         | is missing for 2025-02
            --set pass-through=1                                    | the usage 'ccf' is missing
            --set pass-through=1 --set therms=-1                    | therms: -1 is too low
            --set pass-through=1 --set therms=1,200                 | is not a number
            --set pass-through=1 --set therm=5                      | Did you mean 'therms'?
            --set pass-through=1 --set therms=5 --set therms=6      | set to both 5 and 6
            --set pass-through=1 --usage nowhere.csv                | nowhere.csv
            """)
    void badInputIsRefusedWithItsCauseAndNoBill(String options, String words) {
        Run run = run(HOME + " " + options);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(words).doesNotContain("Exception");
    }

    @Test
    void aMisspeltValueIsPlacedInItsFile() throws IOException {
        Path values = write("values.csv", "book,name,from,value\nisland-energy-gas,passthrough,2025-01-01,0.50\n");

        assertThat(run(HOME + " --set therms=1 --values " + values).err())
                .contains("values.csv, line 2", "'pass-through'");
    }

    @Test
    void anInputThatChangesNothingIsPointedOut() {
        assertThat(run(HOME + " --set therms=1 --set pass-through=1 --set feet=3")
                        .err())
                .contains("does not use feet");
    }

    /** 10 kWh in each quarter-hour, but 12.5 from 17:00. */
    private static String day(String meter) {
        return IntStream.range(0, 96)
                .mapToObj(i -> "%s,%s,%s\n"
                        .formatted(
                                meter,
                                LocalDateTime.of(2023, 7, 3, 0, 0).plusMinutes(15L * i),
                                i == 68 ? "12.5" : "10"))
                .collect(Collectors.joining());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Run run(String command) {
        return Run.of(command.split(" "));
    }
}
