package org.ratebook.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.DelinquencySnapshot;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.simulation.model.Act;
import org.ratebook.engine.simulation.model.Counts;
import org.ratebook.engine.simulation.model.Player;
import org.ratebook.engine.simulation.model.Seen;
import org.ratebook.engine.simulation.model.Simulation;
import org.ratebook.engine.simulation.model.Story;
import org.ratebook.engine.simulation.model.Storyteller;
import org.ratebook.engine.simulation.model.Tariff;

/** Meetings of events that are too rare for a short run to come upon. The model judges each as well. */
class ShortStoriesTest {
    private static final String SHOP = "commercial";

    @Test
    void aNoticeForAWithheldBackBillDoesNotTakeAwayItsOwnCause() {
        Seen.Outcome outcome = play(Tales.of(SHOP, Tariff.ISLAND_ENERGY_GAS)
                .then("01-05", Act.BACK_BILL, 50_00, 8)
                .then("01-09", Act.BILL, 250_00)
                .then("01-14", Act.PAY, 297_00)
                .until("02-05"));

        assertThat(outcome.said())
                .singleElement()
                .asString()
                .startsWith("2026-01-30 shut-off")
                .contains("$3.00");
        assertThat(outcome.lateBills()).isEmpty();
    }

    @Test
    void aNoticeStandsOnThePaymentsOfItsDayAsTheyWereApplied() {
        Seen.Outcome outcome = play(Tales.of("municipal", Tariff.ISLAND_ENERGY_GAS)
                .then("01-20", Act.BILL, 280_00)
                .then("02-05", Act.BACK_BILL, 140_00, 2)
                .about(0, "02-28", Act.DISPUTE, 0)
                .then("03-09", Act.PAY, 280_00)
                .until("03-12"));

        assertThat(outcome.letters()).isNotEmpty().noneMatch(Seen.Letter::withdrawn);
    }

    @Test
    void aPaymentOnTheDayThatAPlanIsCancelledPaysWhatThePlanLeft() {
        Seen.Outcome outcome = play(Tales.of(SHOP, Tariff.ISLAND_ENERGY_GAS)
                .then("01-15", Act.BILL, 240_00)
                .then("01-27", Act.PLAN_FOR_ALL, 0, 8)
                .then("02-15", Act.BILL, 60_00)
                .then("02-16", Act.PAY, 30_00)
                .then("02-19", Act.CANCEL_PLAN, 0)
                .then("02-19", Act.PAY, 210_00)
                .until("02-21"));

        assertThat(outcome.said()).isEmpty();
        assertThat(outcome.owed()).isEqualTo(Map.of("service 1 by 2026-03-07", 60_00L));
    }

    @Test
    void aLastCallAsksForTheInstallmentUnderNoticeAndNotForTheNext() {
        Seen.Outcome outcome = play(Tales.of(SHOP, Tariff.ISLAND_ENERGY_GAS)
                .then("01-05", Act.BACK_BILL, 150_00, 8)
                .about(0, "01-05", Act.TIME_TO_REPAY, 5)
                .then("03-02", Act.GIVE_NOTICES, 0)
                .until("03-03"));

        assertThat(outcome.letters()).extracting(Seen.Letter::cents).containsExactly(30_00L, 30_00L);
    }

    @Test
    void catchingUpDoesNotMailANoticeThatStaffGaveMeanwhile() {
        Seen.Outcome outcome = play(Tales.of(SHOP, Tariff.VICTORVILLE_GAS)
                .then("01-02", Act.BILL, 35_00)
                .then("01-19", Act.MISS_CLOSES, 0, 10)
                .then("01-26", Act.GIVE_NOTICES, 0)
                .until("02-01"));

        assertThat(outcome.said()).singleElement().asString().startsWith("2026-01-26 shut-off");
    }

    @Test
    void payingJustWhatIsPastDuePaysItThoughItIsDisputedAndThenLowered() {
        Seen.Outcome outcome = play(Tales.of(SHOP, Tariff.VERNON_GAS)
                .then("01-02", Act.BILL, 150_00)
                .about(0, "01-28", Act.DISPUTE, 0)
                .then("02-02", Act.BILL, 300_00)
                .then("02-06", Act.PAY, 150_00)
                .about(0, "02-09", Act.LOWER, 20)
                .until("02-10"));

        assertThat(outcome.owed()).isEqualTo(Map.of("service 1 by 2026-02-22", 276_00L));
    }

    @Test
    void interestThatMovesOffACancelledBillDoesNotMakeAPaidOneLate() {
        Seen.Outcome outcome = play(Tales.of(SHOP, Tariff.NEEDLES_ELECTRIC)
                .then("01-02", Act.BILL, 2500_00)
                .then("02-02", Act.BILL, 1_00)
                .then("02-16", Act.REFORM, 0)
                .then("03-02", Act.BILL, 200_00)
                .about(1, "03-25", Act.CANCEL, 0)
                .until("03-28"));

        assertThat(outcome.lateBills()).containsExactly(Tales.day("01-21"));
    }

    @Test
    void whatWasPaidOfADisputedBillDoesNotAlsoKeepThePlanForItsRest() {
        Seen.Outcome outcome = play(Tales.of(SHOP, Tariff.NEEDLES_ELECTRIC)
                .then("01-02", Act.BILL, 170_00)
                .about(0, "01-10", Act.DISPUTE, 0)
                .then("01-12", Act.PAY, 50_00)
                .then("01-12", Act.PLAN_FOR_ALL, 0, 6)
                .until("02-05"));

        assertThat(outcome.owed()).isEqualTo(Map.of("service 1 by 2026-01-21", 120_00L));
    }

    @Test
    void anAccountIsLookedAtOnTheDayOfAPaymentThatLaterCameBack() {
        Story story = Tales.of(SHOP, Tariff.NEEDLES_ELECTRIC).until("03-01");
        EngineRecords records = new EngineDesk(story, false).records;
        records.credit("payment:1", Event.Credit.Kind.PAYMENT, Tales.day("01-10"), Money.of("50"), null);
        records.reverse("payment:1", Tales.day("01-20"));

        var account = new DelinquencySnapshot(
                records.whole(), new DelinquencySnapshot.Customer(Money.ZERO, null), Tales.day("01-05"));

        assertThat(account.nextDay()).contains(Tales.day("01-10"));
    }

    @Test
    void theCurrentBillCanBePaidOnTheDayThatAPlanForTheArrearsIsSigned() {
        Seen.Outcome outcome = play(Tales.of(SHOP, Tariff.NEEDLES_ELECTRIC)
                .then("01-02", Act.BILL, 600_00)
                .then("01-20", Act.BILL, 100_00)
                .then("01-28", Act.PLAN, 0, 6)
                .then("01-28", Act.PAY, 100_00)
                .until("02-12"));

        assertThat(outcome.lateBills()).containsExactly(Tales.day("01-21"));
        assertThat(outcome.unpaid()).hasSize(6).allMatch(item -> item.onPlan() && item.cents() == 100_00);
    }

    @Test
    void aLateChargeThatIsWorkedOutAgainStaysInItsPlan() {
        Seen.Outcome outcome = play(Tales.of(SHOP, Tariff.VICTORVILLE_GAS)
                .then("01-02", Act.BILL, 180_00)
                .then("02-02", Act.BILL, 200_00)
                .then("02-04", Act.PLAN_FOR_ALL, 0, 6)
                .about(0, "02-10", Act.LOWER, 10)
                .until("02-23"));

        assertThat(outcome.unpaid()).isNotEmpty().allMatch(Seen.Unpaid::onPlan);
    }

    @Test
    void aSecondPlanTakesOverAllThatTheFirstHeldAfterALowering() {
        Seen.Outcome outcome = play(Tales.of(SHOP, Tariff.ISLAND_ENERGY_GAS)
                .then("01-02", Act.BILL, 183_97)
                .then("02-01", Act.REFORM, 0)
                .then("02-01", Act.TRANSFER, 92_54)
                .then("02-02", Act.BILL, 206_49)
                .then("02-06", Act.PLAN_FOR_ALL, 0, 6)
                .then("03-18", Act.PLAN, 0, 7)
                .about(3, "03-28", Act.LOWER, 50)
                .until("04-02"));

        assertThat(outcome.unpaid()).isNotEmpty().allMatch(Seen.Unpaid::onPlan);
    }

    @Test
    void interestThatARebillCouldNotShowDoesNotTakeTheCreditThatItCountedOn() {
        Seen.Outcome outcome = play(Tales.of(SHOP, Tariff.NEEDLES_ELECTRIC)
                .then("01-02", Act.BILL, 2200_00)
                .then("01-26", Act.PAY, 2200_00)
                .then("02-02", Act.BILL, 140_00)
                .then("02-10", Act.REFORM, 0)
                .then("03-02", Act.BILL, 220_00)
                .about(2, "03-28", Act.CANCEL, 0)
                .then("03-28", Act.BILL, 270_00)
                .until("04-20"));

        assertThat(outcome.lateBills()).containsExactly(Tales.day("01-21"));
    }

    /** Long runs have found these, one story in thousands. */
    @ParameterizedTest
    @ValueSource(
            longs = {
                3_458, 21_476, 24_934, 25_648, 26_128, 33_827, 36_650, 37_925, 67_208, 70_303, 82_533, 89_010, 104_663
            })
    void aRareStoryBreaksNothing(long seed) {
        assertThat(new Simulation(EngineDesk::new).failureOf(Storyteller.tell(seed)))
                .isEmpty();
    }

    private static Seen.Outcome play(Story story) {
        assertThat(new Simulation(EngineDesk::new).failureOf(story)).isEmpty();
        return new Player(story, new EngineDesk(story, false), new Counts())
                .play()
                .outcome();
    }
}
