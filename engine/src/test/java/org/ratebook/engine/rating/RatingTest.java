package org.ratebook.engine.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.engine.usage.Usage;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.formats.book.BookReader;

/** How interval readings of every shape become a bill, under a book whose prices make the arithmetic plain. */
class RatingTest {
    private static final Book BOOK = BookReader.read(BookFiles.of(Map.of(BookFiles.MAIN, """
            id: test
            name: Test
            utility: Test
            zone: America/Los_Angeles
            values:
              tax: {label: Tax, default: 0, clause: T}
            quantities:
              kwh: {metered: kWh, label: Energy, clause: Q}
              kw: {peak-of: kwh, label: Demand, unit: kW, round-to: 1, clause: Q}
            time-of-use:
              standard:
                clause: H
                periods:
                  small hours: {hours: 01:30 to 02:30}
                  other hours: {hours: 02:30 to 01:30}
            schedules:
              flat:
                name: Flat
                clause: F
                charges:
                  - {name: Energy, per: kwh, price: {2020-01-01: 1, 2024-06-02: 2}, clause: F}
                  - {name: Tax, percent: tax, clause: F}
              demand: {name: Demand, clause: D, charges: {name: Demand, per: kw, price: 1, clause: D}}
              hourly: {name: Hourly, clause: H, charges: {name: Night, per: kwh, during: small hours, price: 1, clause: H}}
            """)));

    private static final LocalDate DAY = LocalDate.of(2024, 6, 1);
    private static final long MIDNIGHT = DAY.atStartOfDay(BOOK.zone()).toEpochSecond();

    @Test
    void theHourThatComesTwiceIsPricedTwice() {
        // 01:30 to 02:00 daylight time, then 01:30 to 02:30 standard time: six quarter-hours.
        assertThat(rate("hourly", LocalDate.of(2024, 11, 3), 1, steady(LocalDate.of(2024, 11, 3), 900, 100))
                        .total())
                .isEqualTo(Money.of("6"));
    }

    @Test
    void theHourThatNeverComesIsNotPriced() {
        assertThat(rate("hourly", LocalDate.of(2024, 3, 10), 1, steady(LocalDate.of(2024, 3, 10), 900, 92))
                        .total())
                .isEqualTo(Money.of("2"));
    }

    @Test
    void shortReadingsAreSummedIntoClockQuarterHours() {
        long[] fiveMinutes = new long[288];
        // 00:10 and 00:15 lie in different quarter-hours, so the peak is 3 + 3 kWh from 00:15.
        fiveMinutes[2] = 5 * Series.MILLION;
        fiveMinutes[3] = 3 * Series.MILLION;
        fiveMinutes[5] = 3 * Series.MILLION;

        RatedBill bill = rate("demand", DAY, 1, Series.even("m", "kWh", Flow.FORWARD, MIDNIGHT, 300, fiveMinutes));

        assertThat(bill.total()).isEqualTo(Money.of("24"));
        assertThat(bill.lines().get(0).steps().get(0)).contains("24 kW", "2024-06-01 00:15 PDT");
        assertThat(bill.warnings()).isEmpty();
    }

    @Test
    void longReadingsGiveOnlyALowerBoundOnDemand() {
        RatedBill bill = rate("demand", DAY, 1, steady(DAY, 3600, 24));

        assertThat(bill.total()).isEqualTo(Money.of("1"));
        assertThat(bill.warnings()).singleElement().asString().contains("lower bound");
    }

    @Test
    void dailyReadingsCannotBeBilledByTimeOfUse() {
        assertThatThrownBy(() -> rate("hourly", DAY, 1, steady(DAY, 86_400, 1)))
                .hasMessageContaining("does not say in which hours");
    }

    @Test
    void energyTakesThePriceOfTheDayItWasUsed() {
        Series days = Series.even(
                "m", "kWh", Flow.FORWARD, MIDNIGHT, 86_400, new long[] {10 * Series.MILLION, Series.MILLION});

        assertThat(rate("flat", DAY, 2, days).lines())
                .map(Line::toString)
                .containsExactly("Energy, Jun 1 10.00", "Energy, Jun 2 2.00");
    }

    @Test
    void aReadingThatRunsPastThePeriodIsSharedWithAWarning() {
        RatedBill bill = rate("flat", DAY, 1, steady(DAY, 4 * 86_400, 1));

        assertThat(bill.total()).isEqualTo(Money.of("0.25"));
        assertThat(bill.warnings()).singleElement().asString().contains("shared by time");
    }

    @Test
    void aPercentageThatChangesIsSharedByDays() {
        DatedValues tax =
                DatedValues.NONE.with("tax", DAY, BigDecimal.TEN).with("tax", DAY.plusDays(1), BigDecimal.valueOf(20));

        RatedBill bill = Rater.prepare(
                        BOOK, "flat", BillingPeriod.regular(DAY, DAY.plusDays(2)), Map.of("kwh", "200"), tax)
                .rate(Usage.NONE);

        assertThat(bill.lines())
                .map(line -> line.amount().toString())
                .containsExactly("100.00", "200.00", "15.00", "30.00");
    }

    @Test
    void ratesAsOfADatePriceAnyPeriod() {
        BillingPeriod old = BillingPeriod.regular(LocalDate.of(2012, 1, 1), LocalDate.of(2012, 2, 1));

        PeriodRates rates =
                Rater.prepare(BOOK, "flat", old, Map.of("kwh", "5"), DatedValues.NONE, LocalDate.of(2025, 1, 1));

        assertThat(rates.rate(Usage.NONE).total()).isEqualTo(Money.of("10"));
    }

    @Test
    void readingsThatStopShortAreNotBilled() {
        assertThatThrownBy(() -> rate("flat", DAY, 1, steady(DAY, 900, 95)))
                .hasMessageContaining("no reading from 2024-06-01 23:45 PDT");
    }

    @ParameterizedTest
    @CsvSource({"0, 3600, 7, two different readings", "1800, 3600, 1, overlapping readings"})
    void readingsThatDisagreeAreNotBilled(int after, int seconds, int amount, String words) {
        Series series =
                hours().add(MIDNIGHT + after, seconds, amount * Series.MILLION).build();

        assertThatThrownBy(() -> rate("flat", DAY, 1, series))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(words);
    }

    @Test
    void aRepeatIsBilledOnceAndAFlawOutsideThePeriodIsNoMatter() {
        Series series = hours().add(MIDNIGHT, 3600, Series.MILLION)
                .add(MIDNIGHT + 900_000, 3600, -1)
                .build();

        RatedBill bill = rate("flat", DAY, 1, series);

        assertThat(bill.total()).isEqualTo(Money.of("24"));
        assertThat(bill.warnings()).singleElement().asString().contains("billed once");
    }

    @Test
    void exportedEnergyIsKeptApartAndMentioned() {
        Series exported = Series.even("m", "kWh", Flow.REVERSE, MIDNIGHT, 86_400, new long[] {-9 * Series.MILLION});

        RatedBill bill = rate("flat", DAY, 1, hours().build(), exported);

        assertThat(bill.total()).isEqualTo(Money.of("24"));
        assertThat(bill.warnings()).singleElement().asString().startsWith("9 kWh was exported");
    }

    @Test
    void netReadingsThatHideExportsAreNotBilled() {
        Series net = Series.even("m", "kWh", Flow.NET, MIDNIGHT, 43_200, new long[] {5, -1});

        assertThatThrownBy(() -> rate("flat", DAY, 1, net)).hasMessageContaining("only net kWh");
    }

    @Test
    void twoMetersAreNotBilledAsOne() {
        Series other = Series.even("other", "kWh", Flow.FORWARD, MIDNIGHT, 86_400, new long[] {1});

        assertThatThrownBy(() -> rate("flat", DAY, 1, hours().build(), other)).hasMessageContaining("several meters");
    }

    private static Series.Builder hours() {
        Series.Builder builder = Series.builder("m", "kWh", Flow.FORWARD);
        IntStream.range(0, 24).forEach(hour -> builder.add(MIDNIGHT + hour * 3600L, 3600, Series.MILLION));
        return builder;
    }

    /** One kWh in every reading. */
    private static Series steady(LocalDate from, int seconds, int count) {
        long[] values = new long[count];
        Arrays.fill(values, Series.MILLION);
        return Series.even(
                "m", "kWh", Flow.FORWARD, from.atStartOfDay(BOOK.zone()).toEpochSecond(), seconds, values);
    }

    private static RatedBill rate(String schedule, LocalDate from, int days, Series... series) {
        return Rater.prepare(
                        BOOK, schedule, BillingPeriod.regular(from, from.plusDays(days)), Map.of(), DatedValues.NONE)
                .rate(Usage.of(series));
    }
}
