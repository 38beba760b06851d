package org.ratebook.office.metering.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.ratebook.office.metering.MeteringTest;
import org.ratebook.office.platform.Role;

class MeteringPagesTest extends MeteringTest {
    @Test
    void aClerkEntersAHighReadAndCorrectsItInTheQueue() {
        var service = withSteadyHistory("1");

        assertThat(as(Role.CLERK)
                        .post("/reads", "meter", "M1", "date", "2024-05-01", "reading", "12100")
                        .text())
                .contains("The read is in the review queue");
        assertThat(as(Role.CLERK).get("/reviews").text()).contains("High read", "11,190 kWh in 30 days");
        String review = "/reviews/" + waiting().get(0).id();
        assertThat(as(Role.CLERK).get(review).text()).contains("Accept it", "Correct it", "Estimate it");

        assertThat(as(Role.CLERK)
                        .post(review + "/correct", "readings.new", "1210")
                        .text())
                .contains("Nothing waits for review");
        assertThat(as(Role.AUDITOR).get("/services/" + service.id() + "/reads").text())
                .contains("1,210", "First reported as 12,100")
                .doesNotContain("Delete");
        assertThat(as(Role.CLERK).get("/accounts/1/usage").text()).contains("290 kWh");
        assertThat(as(Role.CLERK).get("/accounts/1/timeline").text()).contains("High read corrected");
    }

    @Test
    void aRouteSheetGoesStreetByStreetAndTakesReads() {
        var far = town.service("1").address("100 Ash Street").imported();
        town.service("2")
                .book("island-energy-gas", "gs-2")
                .address("2 Birch Street")
                .imported();
        town.service("3").address("20 Ash Street").imported();
        town.service("4").cycle(2).imported();
        long key = far.installations().get(0).id();

        assertThat(as(Role.CLERK).get("/route-sheets?cycle=1&date=2024-02-01").text())
                .containsSubsequence("20 Ash", "100 Ash", "2 Birch")
                .doesNotContain("M4");
        assertThat(as(Role.CLERK).get("/route-sheets?cycle=1&date=2024-02-01").body())
                .doesNotContain("therms");
        assertThat(as(Role.CLERK).get("/route-sheets/1/2024-02-01/1").bytes())
                .startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
        assertThat(as(Role.CLERK)
                        .post(
                                "/route-sheets/1/2024-02-01",
                                "page",
                                "1",
                                "meters." + key,
                                "M1",
                                "readings." + key,
                                "420",
                                "meters.0",
                                "M2",
                                "readings.0",
                                "")
                        .text())
                .contains("Reads entered: 1");
        assertThat(summary(unbilled(far, "2024-02-01"))).containsExactly("2024-01-01 2024-02-01 420");
    }

    @Test
    void aClerkLoadsAFileForOneMeterAndEstimatesItsGap() {
        var service = town.service("1").book("victorville-electric", "medium").imported();
        town.service("2").cycle(2).imported();
        byte[] file = "start,kwh\n2024-01-01T00:00,2\n2024-01-01T01:00,2\n".getBytes(StandardCharsets.UTF_8);

        assertThat(as(Role.CLERK)
                        .upload("/services/" + service.id() + "/intervals?fileMeter=M1", "download.csv", file)
                        .text())
                .contains("Readings added: 2", "Use on each day");
        as(Role.CLERK).post("/reviews/find-missing", "on", "2024-02-01", "cycle", "1");
        String review = "/reviews/" + waiting().get(0).id();
        assertThat(as(Role.CLERK).get(review).text()).contains("Interval gap", "no reading from 2024-01-01 02:00 PST");
        as(Role.CLERK).post(review + "/estimate");

        assertThat(summary(unbilled(service, "2024-02-01"))).containsExactly("2024-01-01 2024-02-01 " + 31 * 24 * 2);
    }

    @Test
    void anotherSystemEntersAReadAndAcceptsIt() {
        var service = withSteadyHistory("1");

        var entered = as(Role.CLERK).postJson("/api/v1/reads", """
                {"meter": "M1", "date": "2024-05-01", "reading": "9910"}""");
        long id = as(Role.AUDITOR)
                .get("/api/v1/reviews?concern=high")
                .json()
                .at("/items/0/id")
                .asLong();

        assertThat(entered.json().get("toReview").asBoolean()).isTrue();
        assertThat(as(Role.CASHIER)
                        .postJson("/api/v1/reviews/" + id + "/accept", "{}")
                        .status())
                .isEqualTo(403);
        assertThat(as(Role.CLERK)
                        .postJson("/api/v1/reviews/" + id + "/accept", "{}")
                        .json()
                        .get("outcome")
                        .asString())
                .isEqualTo("accepted");
        assertThat(as(Role.AUDITOR)
                        .get("/api/v1/services/" + service.id() + "/usage")
                        .json()
                        .at("/1/quantity")
                        .asString())
                .isEqualTo("290");
    }
}
