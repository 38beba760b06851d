package org.ratebook.office.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.files.ImportResult;

class BillReviewsTest extends StudioTest {
    private static final String THEIRS = """
            Account,To,Total
            1001,1/31/2024,$66.00
            1002,2/1/2024,120.99
            0099,2/1/2024,15.00
            """;

    @Test
    void theCheapestScheduleIsOneThatTheServiceQualifiesForAndItsMeterCanBeBilledOn() {
        history.shop("3001").start("2024-02-01").noReading().imported();
        town.intervals("M3001", "2024-02-01", "2024-03-01", "2.5");
        history.shop("3002").imported();
        town.read("M3002", "2024-02-01", 1000);
        history.bill("2024-03-02");

        // A flat 10 kW for 29 days. Small is 17.30 + 1,116.59; with time of use it is 17.30, 251.65 + 360.41 + 210.91
        // for energy, and 137.20 + 37.50 for demand. Each bears 2.85% and the state's 2.09. Smaller would cost both
        // shops less, but is for 200 kWh a month.
        assertThat(cheapest("victorville-electric"))
                .containsExactly("3001 small-tou 1168.30 1045.99", "3002 small 183.10 183.10");
    }

    @Test
    void aShopIsNotToldToTakeTheRateForHomes() {
        history.billTwoHomesAndAShop();

        assertThat(cheapest("needles-electric")).contains("2001 rate-two 154.00 154.00");
    }

    @Test
    void theParallelRunListsEachDifferenceAndPairsDatesThatAreADayApart() {
        history.billTwoHomesAndAShop();

        assertThat(importText("other-bills", THEIRS)).isEqualTo(new ImportResult(3, 0, 0));

        assertThat(exportText("differences").lines().skip(1).map(line -> line.replaceFirst("(2024-02-01),\\d*", "$1")))
                .containsExactly(
                        "2001,2024-02-01,154.00,,154.00,only-ours",
                        "0099,2024-02-01,,15.00,-15.00,only-theirs",
                        "1002,2024-02-01,121.00,120.99,0.01,different");
        assertThat(importText("other-bills", THEIRS.replace("120.99", "121.00")))
                .isEqualTo(new ImportResult(0, 1, 2));
        assertThat(as(Role.AUDITOR)
                        .get("/api/v1/studio/parallel-run")
                        .json()
                        .get("same")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void ourOwnExportAgreesWithUsAndReplacesTotalsThatNamedNoMeter() {
        history.billTwoHomesAndAShop();
        importText("other-bills", "account,to,total\n1001,2024-02-01,1.00\n");

        importText("other-bills", exportText("bills"));

        assertThat(as(Role.CLERK).get("/studio/parallel-run").text()).contains("Every bill agrees to the cent.");
        assertThat(as(Role.CLERK).post("/studio/parallel-run/clear").text()).contains("No totals have been loaded.");
    }

    @Test
    void twoTotalsForOneBillAreRefused() {
        assertThatThrownBy(() -> importText("other-bills", THEIRS + "1002,2/1/2024,5.00\n"))
                .hasMessageContaining("line 5")
                .hasMessageContaining("120.99 above");
    }

    private List<String> cheapest(String book) {
        as(Role.CLERK).post("/studio/cheapest", "book", book, "from", "2024-01-01", "to", "2024-03-01");
        return as(Role.CLERK)
                .get("/api/v1/studio/cheapest/" + book)
                .json()
                .get("items")
                .valueStream()
                .map(advice -> Stream.of("account", "cheapest", "presentTotal", "cheapestTotal")
                        .map(key -> advice.get(key).asString())
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
