package org.ratebook.office.schedules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.MoveOut;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceTerms;
import org.ratebook.office.metering.Intervals;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.schedules.rules.EligibilityCheck;
import org.ratebook.office.schedules.sql.ScheduleStore;
import org.ratebook.office.testing.BilledTownTest;
import org.ratebook.office.testing.PlantedFault;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class SchedulesTest extends BilledTownTest {
    @Autowired
    EligibilityCheck eligibility;

    @Autowired
    FaultIsolation isolation;

    @Autowired
    ScheduleChanges changes;

    @Autowired
    ScheduleStore store;

    @Autowired
    Qualifications qualifications;

    @Autowired
    Resumptions resumptions;

    @Autowired
    Moves moves;

    /** 5.1 kWh in a quarter of an hour is 20.4 kW, which is billed as 20; 5.125 is 20.5, billed as 21. */
    @Test
    void aSmallShopIsTransferredInItsThirdMonthAboveTwentyKilowatts() {
        ServiceDetails shop =
                business("1", "victorville-electric", "small").noReading().imported();
        List<Long> queued = new ArrayList<>();
        LocalDate from = day("2024-01-01");
        for (String kwh : List.of("5.125", "5.1", "6", "5.125")) {
            town.intervals("M1", from.toString(), from.plusMonths(1).toString(), kwh);
            from = today(from.plusMonths(1).toString());
            runs.billAccount(shop.service().accountId(), from);
            queued.add(eligibility.run(from, isolation));
        }
        assertThat(queued).containsExactly(0L, 0L, 0L, 1L);
        assertThat(eligibility.run(from, isolation)).isZero();
        ScheduleChange change = store.ofAccount(shop.service().accountId()).get(0);
        assertThat(waiting()).isEmpty();
        assertThat(services.get(shop.id()).termsOn(from).schedule()).isEqualTo("medium");
        assertThat(eligibility.run(from, isolation)).isZero();
        assertThat(Reply.pdfText(changes.letter(change.id())))
                .contains("on or after May 1, 2024", "three of the last twelve months");
        assertAuditClean();
    }

    /** 125 kWh in a quarter of an hour is 500 kW, and 125.25 is 501. */
    @ParameterizedTest
    @CsvSource({
        "small, 125, large",
        "small, 125.25, larger",
        "medium, 125.25, larger",
        "large, 125, large",
        "large, 125.25, larger"
    })
    void threeMonthsAboveFiveHundredKilowattsLeadToLargerFromAnySchedule(String schedule, String kwh, String next) {
        ServiceDetails plant =
                business("1", "victorville-electric", schedule).noReading().imported();
        town.intervals("M1", "2024-01-01", "2024-04-01", kwh);
        long start =
                day("2024-01-01").atStartOfDay(ZoneId.of("America/Los_Angeles")).toEpochSecond();
        office().get(Intervals.class)
                .store(List.of(Series.even("M1", "kVARh", Flow.FORWARD, start, 900, new long[91 * 96])));
        runs.billAccount(plant.service().accountId(), today("2024-04-01"));
        eligibility.run(clock.today(), isolation);

        assertThat(services.get(plant.id()).termsOn(day("2024-04-01")).schedule())
                .isEqualTo(next);
        assertAuditClean();
    }

    @Test
    void aMandatoryTransferThatWaitsForAMeterCanBeNeitherDismissedNorPutOff() {
        ServiceDetails shop = business("1", "victorville-electric", "small").imported();
        bill(shop, 5000, "2024-04-01");
        jdbc.sql("insert into bill_measure select bill_id, service_id, 25, null from bill_part")
                .update();
        LocalDate on = clock.today();
        eligibility.run(on, isolation);

        long id = waiting().get(0).id();
        assertThat(as(Role.CLERK).get("/schedule-changes/" + id).text()).doesNotContain("Leave it where it is");
        assertThatThrownBy(() -> changes.dismiss(id, "Closing soon", on))
                .hasMessageContaining("Small, part A requires");
        assertThatThrownBy(() -> changes.transfer(id, new TransferDecision("medium", day("2024-05-02"), Map.of()), on))
                .hasMessageContaining("put off");
        assertThatThrownBy(() -> changes.transfer(id, new TransferDecision("larger", on, Map.of()), on))
                .hasMessageContaining("500 kW or less");
        assertThat(changes.transfer(id, new TransferDecision("medium", day("2024-05-01"), Map.of()), on)
                        .toSchedule())
                .isEqualTo("medium");
    }

    @Test
    void useIsAveragedOverTwelveMonthsAndADismissalHoldsForAYear() {
        bill(business("1", "victorville-electric", "smaller").imported(), 200, "2025-01-01");
        bill(business("2", "victorville-electric", "smaller").imported(), 201, "2025-01-01");
        bill(
                business("3", "victorville-electric", "smaller")
                        .start("2024-02-01")
                        .imported(),
                900,
                "2025-01-01");
        bill(business("4", "vernon-gas", "g-2").imported(), 20_799, "2025-01-01");
        bill(business("5", "vernon-gas", "g-2").imported(), 20_800, "2025-01-01");
        bill(business("6", "vernon-gas", "g-2").input("elects-core", "true").imported(), 20_800, "2025-01-01");
        eligibility.run(day("2025-01-01"), isolation);
        assertThat(waiting()).extracting(ScheduleChange::account).containsExactly("5");
        assertThat(store.ofAccount(accounts.get("2").id()))
                .extracting(ScheduleChange::toSchedule)
                .containsExactly("small");
        assertThat(store.ofAccount(accounts.get("1").id())).isEmpty();
        assertThat(store.ofAccount(accounts.get("3").id())).isEmpty();

        waiting().forEach(change -> changes.dismiss(change.id(), "Closing soon", day("2025-01-02")));
        assertThat(eligibility.checkAll(day("2026-01-01"), Progress.NONE)).isZero();
        assertThat(eligibility.checkAll(day("2026-01-02"), Progress.NONE)).isOne();
    }

    @Test
    void needlesChoosesTheScheduleItselfAndAProposalLapsesOnceTheTermsArePutRight() {
        ServiceDetails shop = business("1", "needles-electric", "rate-one").imported();
        assertThatThrownBy(() -> elect(shop, "rate-two", "2024-01-05", false))
                .hasMessageContaining("schedule-changes.elected");
        assertThat(eligibility.checkAll(day("2024-01-05"), Progress.NONE)).isOne();
        services.changeTerms(shop.id(), new ServiceTerms(day("2024-01-01"), "rate-two", Map.of()));
        eligibility.run(day("2024-01-06"), isolation);
        assertThat(store.ofAccount(shop.service().accountId()))
                .extracting(ScheduleChange::status)
                .containsExactly(ScheduleChange.Status.LAPSED);
    }

    @Test
    void victorvilleKeepsANewServiceThreePeriodsAndThenAllowsOneChangeAYear() {
        ServiceDetails shop = business("1", "victorville-electric", "small").movedIn();
        bill(shop, 150, "2024-03-01");
        assertThatThrownBy(() -> elect(shop, "smaller", "2024-03-20", false)).hasMessageContaining("Rule 12.B.2");
        bill(shop, 150, "2024-04-01");
        assertThatThrownBy(() -> elect(shop, "medium", "2024-04-20", false)).hasMessageContaining("records demand");
        assertThatThrownBy(() -> elect(shop, "street-lighting", "2024-04-20", false))
                .hasMessageContaining("unmetered");
        assertThat(elect(shop, "smaller", "2024-04-20", false).effective()).isEqualTo("2024-04-01");
        // $61.76, 2.85% of it, and the surcharge on 150 kWh.
        assertThat(bill(shop, 150, "2024-05-01").total()).hasToString("63.57");

        assertThatThrownBy(() -> elect(shop, "small", "2025-03-31", false)).hasMessageContaining("Rule 12.D.2");
        assertThat(changes.consider(shop.id(), election("small", "2025-03-31", true))
                        .verdict()
                        .allowed())
                .isTrue();
        assertThat(elect(shop, "small", "2025-04-01", false).effective()).isEqualTo("2025-04-01");
    }

    @Test
    void vernonTakesAWrittenElectionOfAnOptionOnceAYear() {
        ServiceDetails plant = business("1", "vernon-gas", "g-2").imported();
        Map<String, String> ownGas = Map.of("customer-owned-gas", "true");
        LocalDate on = day("2024-01-20");
        assertThatThrownBy(() ->
                        changes.elect(plant.id(), new ScheduleElection("g-2", on, ownGas, false, false, false), on))
                .hasMessageContaining("Rule 12.E.1");
        assertThatThrownBy(() -> elect(plant, "g-2", "2024-01-20", false))
                .hasMessageContaining("already on those terms");
        changes.elect(plant.id(), new ScheduleElection("g-2", on, ownGas, true, false, false), on);
        assertThat(bill(plant, 100, "2024-02-01").total()).hasToString("60.00");
        assertThatThrownBy(() -> elect(plant, "g-2", "2024-12-31", false)).hasMessageContaining("Rule 12.E.2");
    }

    @Test
    void islandChangesAScheduleAfterTheNextRead() {
        ServiceDetails home = home("1", "island-energy-gas", "gs-1").imported();
        elect(home, "gs-2", "2024-01-10", false);
        assertThat(bill(home, 100, "2024-02-01").total())
                .as("31 days at 50 cents")
                .hasToString("215.50");
        assertThat(bill(home, 100, "2024-03-01").total())
                .as("29 days at 15 cents")
                .hasToString("204.35");
    }

    /** Twelve months at no use: $17.30 and 2.85% of it; $11; and 365 days at 50 cents. */
    @ParameterizedTest
    @CsvSource({
        "victorville-electric, small, 213.48",
        "victorville-gas, commercial, 132.00",
        "island-energy-gas, gs-1, 182.50"
    })
    void resumingWithinTwelveMonthsCostsTheIdleTime(String book, String schedule, String amount) {
        ServiceDetails shop = stopped(business("1", book, schedule));
        assertThat(resumptions.quote(shop.id(), day("2025-03-02"))).isEmpty();
        ServiceDetails again =
                business("1", book, schedule).start("2025-03-01").reading(100).movedIn();

        assertThat(store.resumptions(shop.service().accountId()))
                .extracting(charge -> charge.amount().toString())
                .containsExactly(amount);
        assertThat(Reply.pdfText(resumptions.letter(again.id()))).contains("$" + amount);
        assertAuditClean();
    }

    @Test
    void theNextOccupantOwesNothingForTheIdleTime() {
        stopped(business("1", "island-energy-gas", "gs-1"));
        ServiceDetails next = business("2", "island-energy-gas", "gs-1")
                .address("1 Sample Street")
                .start("2024-06-01")
                .movedIn();
        assertThat(store.resumptions(next.service().accountId())).isEmpty();
    }

    @Test
    void aServiceWhoseCheckFailsOnItsBillDayIsCheckedOnALaterDay() {
        bill(business("4", "vernon-gas", "g-2").imported(), 20_800, "2025-01-01");
        bill(business("5", "vernon-gas", "g-2").imported(), 20_800, "2025-01-01");

        PlantedFault.in(
                        "schedule_change",
                        "new.account_id = " + accounts.get("4").id())
                .during(() -> eligibility.run(day("2025-01-01"), isolation));
        assertThat(waiting()).extracting(ScheduleChange::account).containsExactly("5");
        assertThat(PlantedFault.queued()).containsExactly("Watch schedules' limits 2025-01-01");

        eligibility.run(day("2025-01-02"), isolation);
        assertThat(waiting()).extracting(ScheduleChange::account).containsExactlyInAnyOrder("4", "5");
        assertThat(PlantedFault.queued()).isEmpty();
    }

    private ServiceDetails stopped(Town.NewService service) {
        ServiceDetails details = service.imported();
        today("2024-03-01");
        moves.moveOut(
                details.id(),
                new MoveOut(day("2024-03-01"), null, List.of(MeterReading.of("M1", BigDecimal.valueOf(100))), null));
        return details;
    }

    private List<ScheduleChange> waiting() {
        return store.waiting(Paging.first(10)).items();
    }

    private ScheduleChange elect(ServiceDetails service, String schedule, String on, boolean operationsChanged) {
        return changes.elect(service.id(), election(schedule, on, operationsChanged), today(on));
    }

    private static ScheduleElection election(String schedule, String on, boolean operationsChanged) {
        return new ScheduleElection(schedule, day(on), Map.of(), true, false, operationsChanged);
    }
}
