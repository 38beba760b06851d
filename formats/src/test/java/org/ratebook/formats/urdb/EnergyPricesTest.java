package org.ratebook.formats.urdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.formats.urdb.Records.afternoons;
import static org.ratebook.formats.urdb.Records.bill;
import static org.ratebook.formats.urdb.Records.everyDay;
import static org.ratebook.formats.urdb.Records.imported;
import static org.ratebook.formats.urdb.Records.lines;
import static org.ratebook.formats.urdb.Records.load;
import static org.ratebook.formats.urdb.Records.schedule;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.rating.RatedBill;
import org.ratebook.engine.rating.ScheduleNeeds;
import org.ratebook.engine.usage.Flow;
import org.ratebook.formats.book.BookReader;

/** A steady 10 kW is 7,440 kWh in January, of which 1,860 are in its afternoons. */
class EnergyPricesTest {
    @Test
    void thePriceIsRatePlusAdjAndEitherMayBeMissing() {
        UrdbImport book = imported(
                "'energyratestructure': [[{'max': 100, 'rate': 0.10, 'adj': -0.01}, {'max': 300, 'adj': 0.05}, {'rate': '0.2'}]]");

        assertThat(lines(bill(book, 1, Map.of("kwh", "350"))))
                .containsExactly("Energy, tier 1 9.00", "Energy, tier 2 10.00", "Energy, tier 3 10.00");
        assertThat(book.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.0", "1e38", "9.999999680285692e+37", "null", "Infinity"})
    void theseMeanNoLimit(String max) {
        UrdbImport book =
                imported("'energyratestructure': [[{'max': 100, 'rate': 0.10}, {'max': " + max + ", 'rate': 0.20}]]");

        assertThat(bill(book, 1, Map.of("kwh", "1100")).total()).hasToString("210.00");
        assertThat(book.warnings()).isEmpty();
    }

    @Test
    void dailyLimitsGrowWithTheDaysOfTheMonth() {
        UrdbImport book = imported(
                "'energyratestructure': [[{'max': 10, 'rate': 0.10, 'unit': 'kWh daily'}, {'rate': 0.20, 'unit': 'kWh'}]]");

        assertThat(lines(bill(book, 2, Map.of("kwh", "400"))))
                .containsExactly("Energy, tier 1 28.00", "Energy, tier 2 24.00");
    }

    @Test
    void limitsPerKilowattGrowWithThePeak() {
        UrdbImport book = imported(
                "'energyratestructure': [[{'max': 100, 'rate': 0.10, 'unit': 'kWh/kW'}, {'rate': 0.05, 'unit': 'kWh/kW'}]]");

        // The spike adds 10 kWh, and makes the first tier 5,000 kWh.
        assertThat(lines(bill(book, 1, load(10, "2018-01-10T13:00=50"))))
                .containsExactly("Energy, tier 1 500.00", "Energy, tier 2 122.50");
    }

    @Test
    void limitsPerKilowattAndDayGrowWithBoth() {
        UrdbImport book =
                imported("'energyratestructure': [[{'max': 4, 'rate': 0.10, 'unit': 'kWh/kW daily'}, {'rate': 0.05}]]");

        assertThat(lines(bill(book, 1, load(10)))).containsExactly("Energy, tier 1 124.00", "Energy, tier 2 310.00");
    }

    @Test
    void aTierThatAnotherUnitsLimitOvertakesIsEmpty() {
        UrdbImport book = imported(
                "'energyratestructure': [[{'max': 3000, 'rate': 0.10}, {'max': 200, 'rate': 0.07, 'unit': 'kWh/kW'}, {'rate': 0.05}]]");

        assertThat(lines(bill(book, 1, Map.of("kwh", "5000", "kw", "10"))))
                .containsExactly("Energy, tier 1 300.00", "Energy, tier 3 100.00");
        assertThat(lines(bill(book, 1, Map.of("kwh", "5000", "kw", "20"))))
                .containsExactly("Energy, tier 1 300.00", "Energy, tier 2 70.00", "Energy, tier 3 50.00");
    }

    @Test
    void stepsInsideABlockByDemandEndWhereTheBlockDoes() {
        UrdbImport book = imported("""
                'energyratestructure': [[{'max': 200, 'rate': 0, 'unit': 'kWh/kW'},
                  {'max': 3000, 'rate': 0.12}, {'max': 10000, 'rate': 0.11}, {'rate': 0.09},
                  {'max': 400, 'rate': 0.02, 'unit': 'kWh/kW'}, {'rate': 0.01, 'unit': 'kWh/kW'}]]""");

        // The blocks end at 4,000 and 8,000 kWh.
        assertThat(lines(bill(book, 1, Map.of("kwh", "9000", "kw", "20"))))
                .containsExactly(
                        "Energy, tier 1 360.00",
                        "Energy, tier 2 110.00",
                        "Energy, tier 4 80.00",
                        "Energy, tier 5 10.00");
    }

    @Test
    void tiersInsidePeriodsCountTheWholeMonthAndAreSharedProRata() {
        RatedBill bill = bill(tieredByHours(), 1, load(10));

        // Off-peak has three quarters of 4,000 and of 3,440 kWh; on-peak a quarter of 1,000 and of 6,440.
        assertThat(lines(bill))
                .containsExactly(
                        "Off-peak energy, tier 1 150.00",
                        "Off-peak energy, tier 2 154.80",
                        "On-peak energy, tier 1 50.00",
                        "On-peak energy, tier 2 483.00");
        assertThat(bill.lines().get(2).steps()).anyMatch(step -> step.contains("1,860 of the 7,440"));
    }

    @Test
    void timeOfUseRegistersFillTheTiersAsIntervalsDo() {
        assertThat(bill(tieredByHours(), 1, Map.of("kwh.off-peak", "5580", "kwh.on-peak", "1860"))
                        .total())
                .hasToString("837.80");
    }

    @Test
    void aBookMayHaveEachPeriodFillItsOwnTiers() {
        UrdbImport edited = new UrdbImport(tieredByHours().text().replace("all-hours", "own-hours"), List.of());

        assertThat(lines(bill(edited, 1, load(10))))
                .containsExactly(
                        "Off-peak energy, tier 1 200.00",
                        "Off-peak energy, tier 2 94.80",
                        "On-peak energy, tier 1 200.00",
                        "On-peak energy, tier 2 258.00");
    }

    @Test
    void aMonthWithNoUseHasNoTiersToShare() {
        assertThat(bill(tieredByHours(), 1, load(0)).lines()).isEmpty();
    }

    @Test
    void periodsAreNamedBySeasonAndPrice() {
        UrdbImport book = imported(
                "'energyratestructure': [[{'rate': 0.10}], [{'rate': 0.30}], [{'rate': 0.05}], [{'rate': 0.20}]]",
                schedule(
                        "energyweekdayschedule",
                        (month, hour) -> month < 6 || month > 9
                                ? 0
                                : hour >= 16 && hour < 20 ? 1 : hour >= 8 && hour < 22 ? 3 : 2),
                schedule("energyweekendschedule", (month, hour) -> month < 6 || month > 9 ? 0 : 2));

        assertThat(book.text())
                .contains("dates: October 1 to May 31", "{season: summer, days: weekdays, hours: 22:00 to 08:00}");
        assertThat(lines(bill(book, 1, load(1)))).containsExactly("Winter all-hours energy 74.40");
        // July has 22 weekdays, the Fourth among them, and 9 weekend days.
        assertThat(lines(bill(book, 7, load(1))))
                .containsExactly(
                        "Summer on-peak energy 26.40", "Summer off-peak energy 21.80", "Summer mid-peak energy 44.00");
    }

    @Test
    void pricesThatChangeOnlyByMonthNeedNoIntervals() {
        UrdbImport book = imported(
                "'energyratestructure': [[{'rate': 0.10}], [{'rate': 0.20}]]",
                everyDay("energy", (month, hour) -> month == 7 || month == 8 ? 1 : 0));

        assertThat(ScheduleNeeds.of(BookReader.read(book.files()), "main").needsIntervals())
                .isFalse();
        assertThat(lines(bill(book, 8, Map.of("kwh", "100")))).containsExactly("Summer energy 20.00");
    }

    @Test
    void eachMonthHasItsFuelAdjustment() {
        UrdbImport book = imported(
                "'energyratestructure': [[{'rate': 0.10}]]",
                "'fueladjustmentsmonthly': [0.01, -0.02, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.01]");

        assertThat(lines(bill(book, 2, Map.of("kwh", "100"))))
                .containsExactly("Energy 10.00", "February fuel adjustment -2.00");
        assertThat(bill(book, 12, Map.of("kwh", "100")).total()).hasToString("11.00");
    }

    @Test
    void exportsAreCreditedAtTheirPeriodsSellPrice() {
        UrdbImport book = imported(
                "'energyratestructure': [[{'rate': 0.10, 'sell': 0.02}], [{'rate': 0.20, 'sell': 0.05}]]",
                afternoons("energy"));

        assertThat(lines(bill(book, 1, load(10), load("kWh", Flow.REVERSE, 1))))
                .containsExactly(
                        "Off-peak energy 558.00",
                        "On-peak energy 372.00",
                        "Off-peak export credit -11.16",
                        "On-peak export credit -9.30");
        assertThat(bill(book, 1, load(10)).warnings()).isEmpty();
        assertThatThrownBy(() -> bill(book, 1, Map.of("exported-kwh", "50"), load(10)))
                .hasMessageContaining("'exported-kwh.off-peak' is missing");
    }

    @Test
    void netMeteringTakesExportsOffBeforeTheTiersAndWarnsOfASurplus() {
        UrdbImport book = imported(
                "'dgrules': 'Net Metering'", "'energyratestructure': [[{'max': 100, 'rate': 0.10}, {'rate': 0.20}]]");

        assertThat(bill(book, 1, Map.of("kwh", "500", "exported-kwh", "350")).total())
                .hasToString("20.00");
        RatedBill surplus = bill(book, 1, Map.of("kwh", "500", "exported-kwh", "530"));
        assertThat(surplus.lines()).isEmpty();
        assertThat(surplus.warnings()).singleElement().asString().contains("exceed use by 30 kWh");
    }

    private static UrdbImport tieredByHours() {
        return imported(
                "'energyratestructure': [[{'max': 4000, 'rate': 0.05}, {'rate': 0.06}], [{'max': 1000, 'rate': 0.20}, {'rate': 0.30}]]",
                afternoons("energy"));
    }
}
