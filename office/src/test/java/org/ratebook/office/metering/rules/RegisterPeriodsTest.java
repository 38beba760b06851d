package org.ratebook.office.metering.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratebook.office.accounts.MeterExchange;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.Meters;
import org.ratebook.office.accounts.MoveOut;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.accounts.NewMeter;
import org.ratebook.office.accounts.ServiceTerms;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.metering.BilledPeriod;
import org.ratebook.office.metering.MeteringTest;
import org.ratebook.office.metering.NewRead;
import org.ratebook.office.metering.ReadLine;
import org.ratebook.office.metering.Reads;
import org.ratebook.office.metering.UnbilledUsage;
import org.ratebook.office.metering.UsagePeriod;
import org.springframework.beans.factory.annotation.Autowired;

class RegisterPeriodsTest extends MeteringTest {
    @Autowired
    Meters meters;

    @Autowired
    Moves moves;

    @Autowired
    Services services;

    @Autowired
    Reads reads;

    @Test
    void periodsRunFromReadToReadOnAnyDatesAndOnlyThoseThatHaveEndedAreGiven() {
        var service = town.service("1").reading(1000).imported();
        town.read("M1", "2024-01-20", 1200);
        town.read("M1", "2024-03-07", 2000);
        town.read("M1", "2024-04-03", 2500);

        UnbilledUsage unbilled = unbilled(service, "2024-04-02");

        assertThat(summary(unbilled)).containsExactly("2024-01-01 2024-01-20 200", "2024-01-20 2024-03-07 800");
        assertThat(unbilled.hold()).isNull();
        assertThat(unbilled.periods().get(0).usage().registers()).isEqualTo(Map.of("kwh", new BigDecimal("200")));
        assertThat(unbilled.periods().get(0).opening()).isFalse();
    }

    @Test
    void aPeriodIsBilledOnceUntilItIsReopened() {
        var service = town.service("1").imported();
        town.read("M1", "2024-02-01", 500);
        List<BilledPeriod> billed = bill(service, "2024-02-01").periods().stream()
                .map(UsagePeriod::summary)
                .toList();

        assertThat(unbilled(service, "2024-02-01").periods()).isEmpty();
        assertThatThrownBy(() -> metering.billed(billed)).hasMessageContaining("another run");

        metering.reopen(service.id(), day("2024-01-01"));
        assertThat(summary(bill(service, "2024-02-01"))).containsExactly("2024-01-01 2024-02-01 500");
    }

    @Test
    void aGasReadIsInTheUnitThatItsBookConvertsFrom() {
        var island = town.service("1").book("island-energy-gas", "gs-1").imported();
        var victorville = town.service("2")
                .book("victorville-gas", "commercial")
                .input("meter-factor", "100")
                .imported();
        town.read("M1", "2024-02-01", 40);
        town.read("M2", "2024-02-01", 50);

        assertThat(unbilled(island, "2024-02-01").periods().get(0).usage().registers())
                .isEqualTo(Map.of("ccf", new BigDecimal("40")));
        assertThat(unbilled(victorville, "2024-02-01").periods().get(0).usage().registers())
                .isEqualTo(Map.of("read", new BigDecimal("50")));
    }

    @Test
    void aMeterThatShowsThermsIsReadInThem() {
        var service =
                town.service("1").book("island-energy-gas", "gs-1").noReading().imported();
        importText("reads", "meter,date,reading,therms\nM1,2024-01-01,,10\nM1,2024-02-01,,52\n");

        UsagePeriod period = unbilled(service, "2024-02-01").periods().get(0);

        assertThat(period.usage().registers()).isEqualTo(Map.of("therms", new BigDecimal("42")));
        assertThat(period.quantity()).isEqualByComparingTo("42");
    }

    @Test
    void anExchangeInsideAPeriodAddsWhatEachMeterMeasured() {
        var service = town.service("1").reading(45_000).imported();
        meters.exchange(
                service.id(),
                new MeterExchange(day("2024-01-18"), face("M1", 45_200), new NewMeter(face("N1", 0), null, null)));
        town.read("N1", "2024-02-01", 150);

        UnbilledUsage unbilled = unbilled(service, "2024-02-01");

        assertThat(summary(unbilled)).containsExactly("2024-01-01 2024-02-01 350");
        assertThat(unbilled.periods().get(0).reads())
                .extracting(ReadLine::meter, line -> line.quantity().intValue())
                .containsExactly(tuple("M1", 200), tuple("N1", 150));
        assertThat(unbilled.periods().get(0).meter()).isEqualTo("N1");
    }

    @Test
    void anExchangeOnTheCycleDayEndsThePeriod() {
        var service = town.service("1").imported();
        meters.exchange(
                service.id(),
                new MeterExchange(day("2024-02-01"), face("M1", 300), new NewMeter(face("N1", 0), null, null)));

        assertThat(summary(unbilled(service, "2024-02-01"))).containsExactly("2024-01-01 2024-02-01 300");
    }

    @Test
    void aRegisterRollsOverByItsDialsBeforeTheMultiplier() {
        var service = town.service("1").reading(99_900).dials(5).multiplier(40).imported();
        town.read("M1", "2024-02-01", 150);

        assertThat(summary(unbilled(service, "2024-02-01"))).containsExactly("2024-01-01 2024-02-01 10000");
    }

    @Test
    void combinedMetersAreSummedOnceAllAreRead() {
        var service = town.service("1").imported();
        meters.combine(service.id(), day("2024-01-01"), new NewMeter(face("B1", 10), BigDecimal.valueOf(2), null));
        town.read("M1", "2024-02-01", 300);
        assertThat(unbilled(service, "2024-02-01").hold().reason()).isEqualTo("Meter B1 has no read for 2024-02-01.");

        town.read("B1", "2024-02-01", 60);
        assertThat(summary(unbilled(service, "2024-02-01"))).containsExactly("2024-01-01 2024-02-01 400");
    }

    @Test
    void timeOfUseRegistersAddUpAndADemandRegisterIsTakenAsRead() {
        var service = town.service("1")
                .book("victorville-electric", "medium")
                .noReading()
                .multiplier(10)
                .imported();
        importText("reads", """
                meter,date,reading,kwh.winter-mid-peak,kwh.winter-off-peak,kw
                M1,2024-01-01,,100,200,9
                M1,2024-02-01,,130,290,4.5
                """);

        UsagePeriod period = unbilled(service, "2024-02-01").periods().get(0);

        assertThat(period.usage().registers())
                .isEqualTo(Map.of(
                        "kwh.winter-mid-peak",
                        new BigDecimal("300"),
                        "kwh.winter-off-peak",
                        new BigDecimal("900"),
                        "kw",
                        new BigDecimal("45.0")));
        assertThat(period.quantity()).isEqualByComparingTo("1200");
    }

    @Test
    void theDemandsOfAMeterAndItsReplacementDoNotAdd() {
        var service = town.service("1").book("victorville-electric", "medium").imported();
        meters.exchange(
                service.id(),
                new MeterExchange(
                        day("2024-01-18"),
                        new MeterReading("M1", BigDecimal.TEN, Map.of("kw", new BigDecimal("30"))),
                        new NewMeter(face("N1", 0), null, null)));
        reads.enter(new NewRead("N1", day("2024-02-01"), BigDecimal.TEN, Map.of("kw", new BigDecimal("25")), null));

        assertThat(unbilled(service, "2024-02-01")
                        .periods()
                        .get(0)
                        .usage()
                        .registers()
                        .get("kw"))
                .isEqualByComparingTo("30");
    }

    @Test
    void aCustomerWhoMovesInAndOutHasAnOpeningAndAClosingPeriod() {
        var service = town.service("1")
                .book("island-energy-gas", "gs-1")
                .cycle(5)
                .start("2024-02-20")
                .movedIn();
        town.read("M1", "2024-03-05", 20);
        moves.moveOut(service.id(), new MoveOut(day("2024-03-25"), null, List.of(face("M1", 45)), null));

        UnbilledUsage unbilled = unbilled(service, "2024-12-31");

        assertThat(unbilled.periods())
                .extracting(UsagePeriod::opening, UsagePeriod::closing, UsagePeriod::regularDays)
                .containsExactly(tuple(true, false, 29), tuple(false, true, 31));
        assertThat(unbilled.hold()).isNull();
    }

    @Test
    void theNextTenantStartsFromTheLastOnesFinalRead() {
        var leaving = town.service("1").book("island-energy-gas", "gs-1").imported();
        moves.moveOut(leaving.id(), new MoveOut(day("2024-01-20"), null, List.of(face("M1", 30)), null));
        var arriving = town.service("2")
                .book("island-energy-gas", "gs-1")
                .meter("M1")
                .start("2024-01-20")
                .noReading()
                .movedIn();
        town.read("M1", "2024-02-01", 42);

        assertThat(summary(unbilled(leaving, "2024-02-01"))).containsExactly("2024-01-01 2024-01-20 30");
        assertThat(summary(unbilled(arriving, "2024-02-01"))).containsExactly("2024-01-20 2024-02-01 12");
    }

    @Test
    void aClosingBillWaitsForTheFinalRead() {
        var service = town.service("1").imported();
        moves.moveOut(service.id(), new MoveOut(day("2024-01-20"), null, List.of(), null));

        assertThat(unbilled(service, "2024-01-19").hold()).isNull();
        assertThat(unbilled(service, "2024-01-20").hold().reason())
                .isEqualTo("Meter M1 has no final read for 2024-01-20.");
    }

    @Test
    void aServiceWithNoOpeningReadIsNeverBilledFromZero() {
        var service = town.service("1").noReading().imported();
        town.read("M1", "2024-02-01", 45_000);

        UnbilledUsage unbilled = unbilled(service, "2024-02-01");

        assertThat(unbilled.periods()).isEmpty();
        assertThat(unbilled.hold().reason()).isEqualTo("Meter M1 has no opening read for 2024-01-01.");
    }

    @Test
    void newTermsStartWithTheNextPeriod() {
        var service = town.service("1").imported();
        services.changeTerms(service.id(), new ServiceTerms(day("2024-01-10"), "rate-two", Map.of()));
        town.read("M1", "2024-02-01", 300);
        town.read("M1", "2024-03-01", 600);

        assertThat(unbilled(service, "2024-03-01").periods())
                .extracting(period -> period.terms().schedule())
                .containsExactly("rate-one", "rate-two");
    }
}
