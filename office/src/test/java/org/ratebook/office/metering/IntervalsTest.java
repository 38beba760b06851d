package org.ratebook.office.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.Meters;
import org.ratebook.office.accounts.NewMeter;
import org.ratebook.office.accounts.ServiceDetails;
import org.springframework.beans.factory.annotation.Autowired;

class IntervalsTest extends MeteringTest {
    @Autowired
    Meters meters;

    @Autowired
    Intervals intervals;

    private ServiceDetails medium() {
        return town.service("1")
                .book("victorville-electric", "medium")
                .cycle(5)
                .start("2024-02-05")
                .imported();
    }

    @Test
    void intervalServicesRunFromCycleDayToCycleDayAcrossAClockChange() {
        var service = medium();
        town.intervals("M1", "2024-02-01", "2024-04-10", "2.5");

        UnbilledUsage unbilled = unbilled(service, "2024-04-20");

        // 10 kWh an hour, for 29 days and then for 31 days less the hour lost on March 10.
        assertThat(summary(unbilled)).containsExactly("2024-02-05 2024-03-05 6960", "2024-03-05 2024-04-05 7430");
        assertThat(unbilled.periods().get(1).usage().series().get(0).step()).isEqualTo(900);
        assertThat(unbilled.hold()).isNull();
    }

    @Test
    void unmeteredServicesRunFromCycleDayToCycleDayWithOrWithoutAMeterNumber() {
        var lamps = town.service("1")
                .book("victorville-electric", "street-lighting")
                .input("lamps.led-52", "4")
                .unmetered()
                .cycle(10)
                .imported();
        var signal = town.service("2")
                .book("victorville-electric", "traffic-control")
                .input("signals", "1")
                .cycle(10)
                .imported();

        assertThat(summary(unbilled(lamps, "2024-03-09")))
                .containsExactly("2024-01-01 2024-01-10 0", "2024-01-10 2024-02-10 0");
        assertThat(summary(unbilled(signal, "2024-03-09")))
                .containsExactly("2024-01-01 2024-01-10 0", "2024-01-10 2024-02-10 0");
    }

    @Test
    void aScheduleThatTakesEitherIsBilledOnIntervalsWhenItHasNoReads() {
        var service = town.service("1").book("victorville-electric", "small").imported();
        town.intervals("M1", "2024-01-01", "2024-02-01", "0.25");

        assertThat(summary(unbilled(service, "2024-02-01"))).containsExactly("2024-01-01 2024-02-01 744");
    }

    @Test
    void aGapHoldsThePeriodUntilTheDataArrives() {
        var service = withGapOnFebruary20();
        assertThat(waiting())
                .extracting(ReadReview::detail)
                .containsExactly("Meter M1 (kWh) has no reading from 2024-02-20 00:00 PST to 2024-02-21 00:00 PST.");

        importText(
                "usage",
                "meter,start,kwh\n"
                        + IntStream.range(0, 24)
                                .mapToObj(hour -> "M1,2024-02-20T%02d:00,1\n".formatted(hour))
                                .collect(Collectors.joining()));

        assertThat(waiting()).isEmpty();
        assertThat(summary(unbilled(service, "2024-03-05")))
                .containsExactly("2024-02-05 2024-03-05 " + (15 * 96 + 24 + 13 * 192));
    }

    @Test
    void anEstimatedGapRepeatsTheWeekBeforeAndGivesWayToRealData() {
        var service = withGapOnFebruary20();

        reviews.estimate(waiting().get(0).id());
        UsagePeriod estimated = unbilled(service, "2024-03-05").periods().get(0);
        town.intervals("M1", "2024-02-20", "2024-02-21", "3");
        UsagePeriod actual = unbilled(service, "2024-03-05").periods().get(0);

        assertThat(List.of(estimated, actual))
                .extracting(period -> period.quantity().intValue(), UsagePeriod::estimated)
                .containsExactly(tuple(16 * 96 + 13 * 192, true), tuple(15 * 96 + 288 + 13 * 192, false));
    }

    @Test
    void anAcceptedGapCountsAsNoUse() {
        var service = withGapOnFebruary20();

        reviews.accept(waiting().get(0).id());

        assertThat(unbilled(service, "2024-03-05").periods().get(0).quantity().intValue())
                .isEqualTo(15 * 96 + 13 * 192);
    }

    @Test
    void differentFiguresForStoredTimesAreRefusedUntilThoseAreDiscarded() {
        var service = medium();
        town.intervals("M1", "2024-02-05", "2024-03-05", "1");
        assertThatThrownBy(() -> town.intervals("M1", "2024-02-06", "2024-02-07", "2"))
                .hasMessageContaining("two different readings");

        intervals.discard(service.id(), day("2024-02-06"), day("2024-02-07"));
        town.intervals("M1", "2024-02-06", "2024-02-07", "2");

        assertThat(bill(service, "2024-03-05").periods().get(0).quantity().intValue())
                .isEqualTo(30 * 96);
        assertThatThrownBy(() -> intervals.discard(service.id(), day("2024-02-06"), day("2024-02-07")))
                .hasMessageContaining("billed through 2024-03-05");
    }

    @Test
    void combinedMetersAreAddedIntervalByInterval() {
        var service = medium();
        meters.combine(service.id(), day("2024-02-05"), new NewMeter(MeterReading.of("B1", null), null, null));
        town.intervals("M1", "2024-02-05", "2024-03-05", "1");
        town.intervals("B1", "2024-02-05", "2024-03-05", "5000");

        Series sum = unbilled(service, "2024-03-05")
                .periods()
                .get(0)
                .usage()
                .series()
                .get(0);

        assertThat(sum.size()).isEqualTo(29 * 96);
        assertThat(sum.millionths(0)).isEqualTo(5_001_000_000L);
    }

    @Test
    void aReadingThatSpansTheCycleDayIsSharedByTime() {
        var service =
                town.service("1").book("island-energy-gas", "gs-1").noReading().imported();
        long start =
                day("2024-01-01").atStartOfDay(ZoneId.of("America/Los_Angeles")).toEpochSecond();

        intervals.store(List.of(Series.builder("M1", "therm", Flow.FORWARD)
                .add(start, Duration.ofDays(40).toSeconds(), 80_000_000)
                .build()));

        assertThat(summary(unbilled(service, "2024-02-01"))).containsExactly("2024-01-01 2024-02-01 62");
    }

    private ServiceDetails withGapOnFebruary20() {
        var service = medium();
        town.intervals("M1", "2024-02-05", "2024-02-20", "1");
        town.intervals("M1", "2024-02-21", "2024-03-05", "2");
        assertThat(bill(service, "2024-03-05").periods()).isEmpty();
        return service;
    }
}
