package org.ratebook.formats.urdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.formats.urdb.Records.afternoons;
import static org.ratebook.formats.urdb.Records.bill;
import static org.ratebook.formats.urdb.Records.imported;
import static org.ratebook.formats.urdb.Records.lines;
import static org.ratebook.formats.urdb.Records.load;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.LookBack;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.engine.rating.RatedBill;
import org.ratebook.engine.rating.Rater;
import org.ratebook.engine.rating.ScheduleNeeds;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.engine.usage.Usage;
import org.ratebook.formats.book.BookReader;

class DemandPricesTest {
    private static final String TEN_DOLLARS = "'flatdemandstructure': [[{'rate': 10}]]";

    @Test
    void demandIsTieredByMonthAndByHours() {
        UrdbImport book = imported(
                "'flatdemandstructure': [[{'max': 20, 'rate': 0}, {'rate': 4, 'adj': 1}], [{'rate': 9}]]",
                "'flatdemandmonths': [0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0]",
                "'demandratestructure': [[{'rate': 0}], [{'max': 30, 'rate': 3}, {'rate': 2}]]",
                afternoons("demand"));
        Series load = load(10, "2018-01-10T11:45=100", "2018-01-10T12:00=50");

        assertThat(lines(bill(book, 1, load)))
                .containsExactly(
                        "Winter maximum demand, tier 2 400.00",
                        "On-peak demand, tier 1 90.00",
                        "On-peak demand, tier 2 40.00");
        assertThat(lines(bill(book, 7, load)))
                .containsExactly("Summer maximum demand 90.00", "On-peak demand, tier 1 30.00");
    }

    @ParameterizedTest
    @CsvSource({"0, 500.00", "15, 500.00", "30, 300.00", "60.0, 200.00"})
    void theWindowIsWhatDemandIsAveragedOver(String minutes, String total) {
        assertThat(bill(imported(TEN_DOLLARS, "'demandwindow': " + minutes), 1, load(10, "2018-01-10T13:00=50"))
                        .total())
                .hasToString(total);
    }

    @ParameterizedTest
    @CsvSource({"kW daily, 231260.00", "hp, 10000.00", "hp daily, 310000.00", "kVA, 7460.00"})
    void demandIsPricedInTheRecordsUnit(String unit, String total) {
        assertThat(bill(imported(TEN_DOLLARS, "'flatdemandunit': '" + unit + "'"), 1, load(746))
                        .total())
                .hasToString(total);
    }

    @Test
    void kilovoltAmperesComeFromARegisterOrThePowerFactor() {
        UrdbImport book = imported(TEN_DOLLARS, "'flatdemandunit': 'kVA'");

        assertThat(book.warnings()).anyMatch(warning -> warning.contains("a kW counts as a kVA"));
        assertThat(bill(book, 1, Map.of("power-factor", "0.8"), load(80)).total())
                .hasToString("1000.00");
        assertThat(bill(book, 1, Map.of("kva", "90"), load(80)).total()).hasToString("900.00");
    }

    @Test
    void aReactiveChargeIsLeftOffWithAWarningWhenThereIsNoKvarh() {
        UrdbImport book = imported(TEN_DOLLARS, "'demandreactivepowercharge': 0.5");

        RatedBill without = bill(book, 1, load(10));
        assertThat(without.total()).hasToString("100.00");
        assertThat(without.warnings()).singleElement().asString().contains("Reactive demand is left off", "no kVARh");

        RatedBill with = bill(book, 1, load(10), load("kVARh", Flow.FORWARD, 2, "2018-01-03T09:00=6"));
        assertThat(lines(with)).containsExactly("Maximum demand 100.00", "Reactive demand 3.00");
        assertThat(with.warnings()).isEmpty();
    }

    @Test
    void coincidentDemandIsChargedWhenItIsGiven() {
        UrdbImport book = imported(TEN_DOLLARS, "'coincidentratestructure': [[{'rate': 2}]]");

        assertThat(book.warnings()).anyMatch(warning -> warning.startsWith("coincidentratestructure"));
        assertThat(bill(book, 1, load(10)).warnings())
                .singleElement()
                .asString()
                .contains("Coincident demand is left off");
        assertThat(lines(bill(book, 1, Map.of("coincident-kw", "7"), load(10))))
                .containsExactly("Maximum demand 100.00", "Coincident demand 14.00");
    }

    @ParameterizedTest
    @CsvSource({"2, 100.00", "3, 1000.00", "4, 800.00", "6, 800.00", "7, 100.00"})
    void aRatchetHoldsForItsRangeOfMonths(int month, String total) {
        UrdbImport book = imported(TEN_DOLLARS, "'lookbackpercent': 0.8", "'lookbackrange': 3");

        assertThat(bill(book, month, load(10, "2018-03-31T23:45=100")).total()).hasToString(total);
    }

    @Test
    void onlyThePeaksOfTheListedMonthsRatchet() {
        Series load = load(10, "2018-03-10T13:00=400", "2018-06-10T13:00=100", "2018-07-10T13:00=80");
        UrdbImport percentages =
                imported(TEN_DOLLARS, "'demandratchetpercentage': [0, 0, 0, 0, 0, 50, 75, 0, 0, 0, 0, 0]");
        UrdbImport flags = imported(
                TEN_DOLLARS,
                "'lookbackpercent': 0.5",
                "'lookbackmonths': [false, false, false, false, false, true, true, false, false, false, false, false]");

        RatedBill bill = bill(percentages, 12, load);
        assertThat(bill.total()).hasToString("600.00");
        assertThat(bill.lines().get(0).steps())
                .contains(
                        "Raised to 60 kW, which is 75% of the 80 kW peak of 2018-07-01 through 2018-07-31 (demandratchetpercentage)");
        assertThat(bill.warnings()).isEmpty();
        assertThat(bill(flags, 12, load).total()).hasToString("500.00");
    }

    @Test
    void earlierPeaksCanBeGivenAsFiguresAndThoseNotKnownAreWarnedOf() {
        UrdbImport book = imported(TEN_DOLLARS, "'lookbackpercent': 0.8", "'lookbackrange': 3");

        LookBack history =
                ScheduleNeeds.of(BookReader.read(book.files()), "main").history();
        assertThat(history.months()).isEqualTo(3);
        assertThat(history.figures()).containsOnlyKeys("kw.months-ago-1", "kw.months-ago-2", "kw.months-ago-3");

        RatedBill bill = bill(book, 2, Map.of("kw.months-ago-3", "50"), load(10));
        assertThat(bill.total()).hasToString("400.00");
        assertThat(bill.warnings()).singleElement().asString().contains("leaves out 1 of its 3", "kw.months-ago-2");
    }

    @Test
    void aGapInAnEarlierMonthDoesNotStopTheBill() {
        long january = LocalDate.of(2018, 1, 20).toEpochDay() * 86_400;
        long february = LocalDate.of(2018, 2, 1).toEpochDay() * 86_400;
        Series.Builder readings = Series.builder("meter", "kWh", Flow.FORWARD).add(january, 900, 25 * Series.MILLION);
        IntStream.range(0, 28 * 96).forEach(i -> readings.add(february + i * 900L, 900, Series.MILLION));

        assertThat(bill(imported(TEN_DOLLARS, "'lookbackpercent': 0.8", "'lookbackrange': 1"), 2, readings.build())
                        .total())
                .hasToString("800.00");
    }

    @Test
    void aFirstBillIsNotRatchetedByTheLastCustomersPeak() {
        Book book =
                BookReader.read(imported(TEN_DOLLARS, "'lookbackpercent': 0.8").files());
        BillingPeriod opening = new BillingPeriod(LocalDate.of(2018, 4, 1), LocalDate.of(2018, 5, 1), true, false);

        RatedBill bill = Rater.prepare(book, "main", opening, Map.of(), DatedValues.NONE)
                .rate(Usage.of(load(10, "2018-03-10T13:00=100")));

        assertThat(bill.total()).hasToString("100.00");
        assertThat(bill.warnings()).isEmpty();
    }

    @Test
    void theRatchetPassesToHourlyDemandOnlyWhenThereIsNoOther() {
        String hourly = "'demandratestructure': [[{'rate': 0}], [{'rate': 1}]], 'lookbackpercent': 0.5, "
                + afternoons("demand");
        Series load = load(10, "2018-01-10T13:00=100");

        assertThat(lines(bill(imported(hourly), 2, load))).containsExactly("On-peak demand 50.00");
        assertThat(lines(bill(imported(hourly, TEN_DOLLARS), 2, load)))
                .containsExactly("Maximum demand 500.00", "On-peak demand 10.00");
    }

    @Test
    void aMistakenRatchetInABookIsReportedWithItsLine() {
        String text = imported(TEN_DOLLARS, "'lookbackpercent': 0.8")
                .text()
                .replace("percent: 80, months: 11", "percent: 180, months: 0, set-in: monsoon");

        assertThatThrownBy(() -> BookReader.read(new UrdbImport(text, List.of()).files()))
                .hasMessageContainingAll(
                        "book.yaml, line", "cannot be 180 percent", "look back 0 months", "no season 'monsoon'");
    }
}
