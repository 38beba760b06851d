package org.ratebook.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.DelinquencySnapshot;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.simulation.model.Counts;
import org.ratebook.engine.simulation.model.Observed;
import org.ratebook.engine.simulation.model.Simulation;
import org.ratebook.engine.simulation.model.StepKind;
import org.ratebook.engine.simulation.model.Story;
import org.ratebook.engine.simulation.model.StoryGenerator;
import org.ratebook.engine.simulation.model.StoryRunner;
import org.ratebook.engine.simulation.model.Tariff;

/** Meetings of events that are too rare for a short run to come upon. The model judges each as well. */
class ShortStoriesTest {
    private static final String SHOP = "commercial";

    @Test
    void aNoticeForAWithheldBackBillDoesNotTakeAwayItsOwnCause() {
        Observed.Outcome outcome = play(ScriptedStories.of(SHOP, Tariff.ISLAND_ENERGY_GAS)
                .then("01-05", StepKind.BACK_BILL, 50_00, 8)
                .then("01-09", StepKind.BILL, 250_00)
                .then("01-14", StepKind.PAY, 297_00)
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
        Observed.Outcome outcome = play(ScriptedStories.of("municipal", Tariff.ISLAND_ENERGY_GAS)
                .then("01-20", StepKind.BILL, 280_00)
                .then("02-05", StepKind.BACK_BILL, 140_00, 2)
                .about(0, "02-28", StepKind.DISPUTE, 0)
                .then("03-09", StepKind.PAY, 280_00)
                .until("03-12"));

        assertThat(outcome.letters()).isNotEmpty().noneMatch(Observed.Letter::withdrawn);
    }

    @Test
    void aPaymentOnTheDayThatAPlanIsCancelledPaysWhatThePlanLeft() {
        Observed.Outcome outcome = play(ScriptedStories.of(SHOP, Tariff.ISLAND_ENERGY_GAS)
                .then("01-15", StepKind.BILL, 240_00)
                .then("01-27", StepKind.PLAN_FOR_ALL, 0, 8)
                .then("02-15", StepKind.BILL, 60_00)
                .then("02-16", StepKind.PAY, 30_00)
                .then("02-19", StepKind.CANCEL_PLAN, 0)
                .then("02-19", StepKind.PAY, 210_00)
                .until("02-21"));

        assertThat(outcome.said()).isEmpty();
        assertThat(outcome.owed()).isEqualTo(Map.of("service 1 by 2026-03-07", 60_00L));
    }

    @Test
    void aLastCallAsksForTheInstallmentUnderNoticeAndNotForTheNext() {
        Observed.Outcome outcome = play(ScriptedStories.of(SHOP, Tariff.ISLAND_ENERGY_GAS)
                .then("01-05", StepKind.BACK_BILL, 150_00, 8)
                .about(0, "01-05", StepKind.TIME_TO_REPAY, 5)
                .then("03-02", StepKind.GIVE_NOTICES, 0)
                .until("03-03"));

        assertThat(outcome.letters()).extracting(Observed.Letter::cents).containsExactly(30_00L, 30_00L);
    }

    @Test
    void catchingUpDoesNotMailANoticeThatStaffGaveMeanwhile() {
        Observed.Outcome outcome = play(ScriptedStories.of(SHOP, Tariff.VICTORVILLE_GAS)
                .then("01-02", StepKind.BILL, 35_00)
                .then("01-19", StepKind.MISS_CLOSES, 0, 10)
                .then("01-26", StepKind.GIVE_NOTICES, 0)
                .until("02-01"));

        assertThat(outcome.said()).singleElement().asString().startsWith("2026-01-26 shut-off");
    }

    @Test
    void payingJustWhatIsPastDuePaysItThoughItIsDisputedAndThenLowered() {
        Observed.Outcome outcome = play(ScriptedStories.of(SHOP, Tariff.VERNON_GAS)
                .then("01-02", StepKind.BILL, 150_00)
                .about(0, "01-28", StepKind.DISPUTE, 0)
                .then("02-02", StepKind.BILL, 300_00)
                .then("02-06", StepKind.PAY, 150_00)
                .about(0, "02-09", StepKind.LOWER, 20)
                .until("02-10"));

        assertThat(outcome.owed()).isEqualTo(Map.of("service 1 by 2026-02-22", 276_00L));
    }

    @Test
    void interestThatMovesOffACancelledBillDoesNotMakeAPaidOneLate() {
        Observed.Outcome outcome = play(ScriptedStories.of(SHOP, Tariff.NEEDLES_ELECTRIC)
                .then("01-02", StepKind.BILL, 2500_00)
                .then("02-02", StepKind.BILL, 1_00)
                .then("02-16", StepKind.REFORM, 0)
                .then("03-02", StepKind.BILL, 200_00)
                .about(1, "03-25", StepKind.CANCEL, 0)
                .until("03-28"));

        assertThat(outcome.lateBills()).containsExactly(ScriptedStories.day("01-21"));
    }

    @Test
    void whatWasPaidOfADisputedBillDoesNotAlsoKeepThePlanForItsRest() {
        Observed.Outcome outcome = play(ScriptedStories.of(SHOP, Tariff.NEEDLES_ELECTRIC)
                .then("01-02", StepKind.BILL, 170_00)
                .about(0, "01-10", StepKind.DISPUTE, 0)
                .then("01-12", StepKind.PAY, 50_00)
                .then("01-12", StepKind.PLAN_FOR_ALL, 0, 6)
                .until("02-05"));

        assertThat(outcome.owed()).isEqualTo(Map.of("service 1 by 2026-01-21", 120_00L));
    }

    @Test
    void anAccountIsLookedAtOnTheDayOfAPaymentThatLaterCameBack() {
        Story story = ScriptedStories.of(SHOP, Tariff.NEEDLES_ELECTRIC).until("03-01");
        EngineRecords records = new EngineDriver(story, false).records;
        records.credit("payment:1", Event.Credit.Kind.PAYMENT, ScriptedStories.day("01-10"), Money.of("50"), null);
        records.reverse("payment:1", ScriptedStories.day("01-20"));

        var account = new DelinquencySnapshot(
                records.whole(), new DelinquencySnapshot.Customer(Money.ZERO, null), ScriptedStories.day("01-05"));

        assertThat(account.nextDay()).contains(ScriptedStories.day("01-10"));
    }

    @Test
    void theCurrentBillCanBePaidOnTheDayThatAPlanForTheArrearsIsSigned() {
        Observed.Outcome outcome = play(ScriptedStories.of(SHOP, Tariff.NEEDLES_ELECTRIC)
                .then("01-02", StepKind.BILL, 600_00)
                .then("01-20", StepKind.BILL, 100_00)
                .then("01-28", StepKind.PLAN, 0, 6)
                .then("01-28", StepKind.PAY, 100_00)
                .until("02-12"));

        assertThat(outcome.lateBills()).containsExactly(ScriptedStories.day("01-21"));
        assertThat(outcome.unpaid()).hasSize(6).allMatch(item -> item.onPlan() && item.cents() == 100_00);
    }

    @Test
    void aLateChargeThatIsWorkedOutAgainStaysInItsPlan() {
        Observed.Outcome outcome = play(ScriptedStories.of(SHOP, Tariff.VICTORVILLE_GAS)
                .then("01-02", StepKind.BILL, 180_00)
                .then("02-02", StepKind.BILL, 200_00)
                .then("02-04", StepKind.PLAN_FOR_ALL, 0, 6)
                .about(0, "02-10", StepKind.LOWER, 10)
                .until("02-23"));

        assertThat(outcome.unpaid()).isNotEmpty().allMatch(Observed.Unpaid::onPlan);
    }

    @Test
    void aSecondPlanTakesOverAllThatTheFirstHeldAfterALowering() {
        Observed.Outcome outcome = play(ScriptedStories.of(SHOP, Tariff.ISLAND_ENERGY_GAS)
                .then("01-02", StepKind.BILL, 183_97)
                .then("02-01", StepKind.REFORM, 0)
                .then("02-01", StepKind.TRANSFER, 92_54)
                .then("02-02", StepKind.BILL, 206_49)
                .then("02-06", StepKind.PLAN_FOR_ALL, 0, 6)
                .then("03-18", StepKind.PLAN, 0, 7)
                .about(3, "03-28", StepKind.LOWER, 50)
                .until("04-02"));

        assertThat(outcome.unpaid()).isNotEmpty().allMatch(Observed.Unpaid::onPlan);
    }

    @Test
    void interestThatARebillCouldNotShowDoesNotTakeTheCreditThatItCountedOn() {
        Observed.Outcome outcome = play(ScriptedStories.of(SHOP, Tariff.NEEDLES_ELECTRIC)
                .then("01-02", StepKind.BILL, 2200_00)
                .then("01-26", StepKind.PAY, 2200_00)
                .then("02-02", StepKind.BILL, 140_00)
                .then("02-10", StepKind.REFORM, 0)
                .then("03-02", StepKind.BILL, 220_00)
                .about(2, "03-28", StepKind.CANCEL, 0)
                .then("03-28", StepKind.BILL, 270_00)
                .until("04-20"));

        assertThat(outcome.lateBills()).containsExactly(ScriptedStories.day("01-21"));
    }

    /** Long runs have found these, one story in thousands. */
    @ParameterizedTest
    @ValueSource(
            longs = {
                3_458, 21_476, 24_934, 25_648, 26_128, 33_827, 36_650, 37_925, 67_208, 70_303, 82_533, 89_010, 104_663
            })
    void aRareStoryBreaksNothing(long seed) {
        assertThat(new Simulation(EngineDriver::new).failureOf(StoryGenerator.tell(seed)))
                .isEmpty();
    }

    private static Observed.Outcome play(Story story) {
        assertThat(new Simulation(EngineDriver::new).failureOf(story)).isEmpty();
        return new StoryRunner(story, new EngineDriver(story, false), new Counts())
                .play()
                .outcome();
    }
}
