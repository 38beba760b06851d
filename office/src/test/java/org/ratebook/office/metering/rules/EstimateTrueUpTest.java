package org.ratebook.office.metering.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ratebook.office.metering.Estimates;
import org.ratebook.office.metering.MeteringTest;
import org.ratebook.office.metering.UsageHistory;
import org.ratebook.office.metering.UsagePeriod;
import org.springframework.beans.factory.annotation.Autowired;

class EstimateTrueUpTest extends MeteringTest {
    @Autowired
    Estimates estimates;

    @Autowired
    UsageHistory history;

    @Test
    void anEstimateThatWasTooLowIsMadeUpByTheNextPeriod() {
        var service = town.service("1").imported();
        town.estimatedRead("M1", "2024-02-01", 200);
        assertThat(bill(service, "2024-02-01").periods().get(0).estimated()).isTrue();
        town.read("M1", "2024-03-01", 600);

        UsagePeriod next = bill(service, "2024-03-01").periods().get(0);

        assertThat(summary(next)).isEqualTo("2024-02-01 2024-03-01 400");
        assertThat(next.estimated()).isFalse();
        assertThat(next.revisions()).isEmpty();
    }

    @Test
    void estimatesThatWereTooHighGiveWayToTheTrueUseSpreadByDays() {
        var service = town.service("1").reading(1000).imported();
        town.estimatedRead("M1", "2024-02-01", 1500);
        town.estimatedRead("M1", "2024-03-01", 2000);
        bill(service, "2024-03-01");

        // 910 kWh in 31 + 29 + 31 days is 10 a day.
        assertThat(town.read("M1", "2024-04-01", 1910).toReview()).isFalse();
        UsagePeriod next = bill(service, "2024-04-01").periods().get(0);

        assertThat(summary(next)).isEqualTo("2024-03-01 2024-04-01 310");
        assertThat(next.revisions())
                .extracting(revision -> summary(revision.billed()), revision -> summary(revision.revised()))
                .containsExactly(
                        tuple("2024-01-01 2024-02-01 500", "2024-01-01 2024-02-01 310"),
                        tuple("2024-02-01 2024-03-01 500", "2024-02-01 2024-03-01 290"));
        assertThat(history.latest(service.id(), day("2024-04-01"), 13))
                .extracting(past -> past.quantity().intValue())
                .containsExactly(310, 290, 310);
    }

    @Test
    void anEstimateThatRolledOverTooSoonIsNotTakenForAWholeTurnOfTheDials() {
        var service = town.service("1").reading(9900).dials(4).imported();
        town.estimatedRead("M1", "2024-02-01", 50);
        bill(service, "2024-02-01");
        town.read("M1", "2024-03-01", 9960);

        UsagePeriod next = unbilled(service, "2024-03-01").periods().get(0);

        assertThat(summary(next)).isEqualTo("2024-02-01 2024-03-01 29");
        assertThat(summary(next.revisions().get(0).revised())).isEqualTo("2024-01-01 2024-02-01 31");
    }

    @Test
    void whateverIsEstimatedTheBilledUseAddsUpToWhatTheMeterMeasured() {
        Random random = new Random(7);
        var service = town.service("1").reading(9000).dials(4).imported();
        long used = 0;
        long shown = 0;
        BigDecimal billed = BigDecimal.ZERO;
        for (int month = 1; month <= 30; month++) {
            String date = day("2024-01-01").plusMonths(month).toString();
            used += 200 + random.nextInt(200);
            boolean estimate = month < 30 && random.nextBoolean();
            shown = estimate ? shown + random.nextInt(900) : used;
            if (estimate) {
                town.estimatedRead("M1", date, (9000 + shown) % 10_000);
            } else {
                town.read("M1", date, (9000 + shown) % 10_000);
            }
            UsagePeriod period = bill(service, date).periods().get(0);
            assertThat(period.quantity()).isNotNegative();
            billed = period.revisions().stream()
                    .map(revision -> revision.revised()
                            .quantity()
                            .subtract(revision.billed().quantity()))
                    .reduce(billed.add(period.quantity()), BigDecimal::add);
        }
        assertThat(billed).isEqualByComparingTo(BigDecimal.valueOf(used));
    }

    @Test
    void anEstimateFollowsTheSameTimeLastYear() {
        var service = town.service("1").multiplier(2).imported();
        importText("usage-history", """
                meter,from,to,usage
                M1,2023-01-01,2023-02-01,620
                M1,2023-12-01,2024-01-01,3100
                """);

        estimates.estimate(service.id(), day("2024-02-01"));

        assertThat(summary(unbilled(service, "2024-02-01"))).containsExactly("2024-01-01 2024-02-01 620");
    }

    @Test
    void nothingIsEstimatedWithoutHistory() {
        var service = town.service("1").imported();

        assertThatThrownBy(() -> estimates.estimate(service.id(), day("2024-02-01")))
                .hasMessageContaining("no history to estimate from");
    }

    @Test
    void aLateActualReadDisplacesAnUnbilledEstimate() {
        var service = town.service("1").imported();
        town.estimatedRead("M1", "2024-02-01", 400);
        town.read("M1", "2024-02-03", 330);

        assertThat(summary(unbilled(service, "2024-02-03"))).containsExactly("2024-01-01 2024-02-03 330");
    }
}
