package org.ratebook.office.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratebook.office.accounts.Meters;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.beans.factory.annotation.Autowired;

class ReadReviewsTest extends MeteringTest {
    @Autowired
    Meters meters;

    @Test
    void firstReadsAreNotHeldHoweverLargeOrSmall() {
        var large = town.service("1").imported();
        var idle = town.service("2").imported();
        town.read("M1", "2024-02-01", 900_000);
        town.read("M2", "2024-02-01", 0);

        assertThat(unbilled(large, "2024-02-01").periods()).hasSize(1);
        assertThat(unbilled(idle, "2024-02-01").periods()).hasSize(1);
        assertThat(waiting())
                .extracting(ReadReview::meter, ReadReview::concern, ReadReview::holdsBill)
                .containsExactly(tuple("M2", ReviewReason.ZERO, false));
    }

    @Test
    void readsOutsideTheLimitsAreHeldAndThoseOnThemAreNot() {
        List.of("1", "2", "3", "4", "5").forEach(this::withSteadyHistory);

        // April has 30 days, and the usual use is 10 a day: the limits are 4 times and a tenth of 300.
        town.read("M1", "2024-05-01", 910 + 1200);
        town.read("M2", "2024-05-01", 910 + 1201);
        town.read("M3", "2024-05-01", 910 + 30);
        town.read("M4", "2024-05-01", 910 + 29);
        town.read("M5", "2024-05-01", 910);

        assertThat(waiting())
                .extracting(ReadReview::meter, ReadReview::concern, ReadReview::holdsBill)
                .containsExactly(
                        tuple("M2", ReviewReason.HIGH, true),
                        tuple("M4", ReviewReason.LOW, true),
                        tuple("M5", ReviewReason.ZERO, true));
    }

    @Test
    void anAcceptedReadIsBilledAsItStands() {
        var service = withSteadyHistory("1");
        town.read("M1", "2024-05-01", 9910);
        assertThat(unbilled(service, "2024-05-01").hold().reason()).contains("waits in the review queue");
        long id = waiting().get(0).id();

        reviews.accept(id);

        assertThat(summary(unbilled(service, "2024-05-01"))).containsExactly("2024-04-01 2024-05-01 9000");
        assertThatThrownBy(() -> reviews.estimate(id)).hasMessageContaining("already accepted");
    }

    @Test
    void aCorrectionSurvivesTheSameFileBeingImportedAgain() {
        var service = withSteadyHistory("1");
        String file = "meter,date,reading\nM1,2024-05-01,12100\n";
        importText("reads", file);

        reviews.correct(waiting().get(0).id(), new BigDecimal("1210"), Map.of());
        importText("reads", file);

        assertThat(summary(unbilled(service, "2024-05-01"))).containsExactly("2024-04-01 2024-05-01 300");
        assertThat(waiting()).isEmpty();
    }

    @Test
    void aMissingReadIsQueuedOnceAndCanBeEstimated() {
        var service = withSteadyHistory("1");
        assertThat(reviews.findMissing(1, day("2024-04-30"), Progress.NONE)).isZero();
        bill(service, "2024-05-01");
        assertThat(reviews.findMissing(1, day("2024-05-02"), Progress.NONE)).isEqualTo(1);
        assertThat(waiting())
                .extracting(ReadReview::concern, ReadReview::day)
                .containsExactly(tuple(ReviewReason.MISSING, day("2024-05-01")));

        reviews.estimate(waiting().get(0).id());

        UsagePeriod period = unbilled(service, "2024-05-01").periods().get(0);
        assertThat(summary(period)).isEqualTo("2024-04-01 2024-05-01 300");
        assertThat(period.estimated()).isTrue();
    }

    @Test
    void aMissingReadLeavesTheQueueWhenItArrivesLate() {
        bill(town.service("1").imported(), "2024-02-01");
        assertThat(waiting()).hasSize(1);

        town.read("M1", "2024-02-04", 300);

        assertThat(waiting()).isEmpty();
    }

    @Test
    void aMissingReadThatWasDoneWithoutIsNotQueuedAgain() {
        var service = town.service("1").imported();
        bill(service, "2024-02-01");

        reviews.accept(waiting().get(0).id());
        bill(service, "2024-02-02");

        assertThat(waiting()).isEmpty();
    }

    @Test
    void aSmallStepBackIsHeldAndNotTakenForARollover() {
        var service = town.service("1").reading(45_200).dials(5).imported();
        town.read("M1", "2024-02-01", 45_100);

        assertThat(unbilled(service, "2024-02-01").periods()).isEmpty();
        assertThat(waiting()).extracting(ReadReview::concern).containsExactly(ReviewReason.BACKWARD);
        assertThatThrownBy(() -> reviews.accept(waiting().get(0).id()))
                .hasMessageContaining("Correct it, or estimate it");
    }

    @Test
    void acceptingABackwardReadTruesUpTheMisreadBeforeIt() {
        var service = town.service("1").imported();
        town.read("M1", "2024-02-01", 810);
        bill(service, "2024-02-01");
        town.read("M1", "2024-03-01", 600);

        reviews.accept(waiting().get(0).id());

        UsagePeriod period = unbilled(service, "2024-03-01").periods().get(0);
        assertThat(summary(period)).isEqualTo("2024-02-01 2024-03-01 290");
        assertThat(summary(period.revisions().get(0).revised())).isEqualTo("2024-01-01 2024-02-01 310");
    }

    @Test
    void aRolloverOnUnknownDialsIsAcceptedOnceTheyAreGiven() {
        var service = town.service("1").reading(99_900).imported();
        town.read("M1", "2024-02-01", 150);

        meters.correct(service.id(), "M1", BigDecimal.ONE, 5);
        reviews.accept(waiting().get(0).id());

        assertThat(summary(unbilled(service, "2024-02-01"))).containsExactly("2024-01-01 2024-02-01 250");
    }

    @Test
    void aReadMadeBackwardByOneEnteredLaterIsCaughtWhenBilling() {
        var service = town.service("1").imported();
        town.read("M1", "2024-03-01", 500);
        town.read("M1", "2024-02-01", 700);

        assertThat(bill(service, "2024-03-01").hold().concern()).isEqualTo(ReviewReason.BACKWARD);
        assertThat(waiting()).extracting(ReadReview::day).containsExactly(day("2024-03-01"));
    }
}
