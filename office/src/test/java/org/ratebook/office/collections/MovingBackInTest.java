package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.applications.ApplicantRules;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.MoveOut;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.applications.Application;
import org.ratebook.office.applications.ApplicationAssessments;
import org.ratebook.office.applications.Applications;
import org.ratebook.office.applications.NewApplication;
import org.ratebook.office.platform.Role;
import org.ratebook.office.tariffs.TariffLibrary;

/** A Needles home that is shut off with $200.49 in arrears, and whose service then stops. */
class MovingBackInTest extends CollectionsTest {
    @BeforeEach
    void shutOffAndStop() {
        needlesHome("1");
        bill("02-01");
        liveThrough("02-29");
        read("1", "03-01", 1800);
        bill("03-01");
        liveThrough("03-22");
        give("1", "03-22", "final", Delivery.FAILED_CONTACT);
        liveThrough("03-22");
        shutOff("1", "03-25");
        office().get(Moves.class)
                .moveOut(
                        service("1"),
                        new MoveOut(
                                today("2024-03-26"),
                                null,
                                List.of(MeterReading.of("M1", BigDecimal.valueOf(1800))),
                                null));
    }

    @Test
    void theCustomerMeetsTheTermsOfRestorationFirst() {
        assertThatThrownBy(() -> moveIn("1")).hasMessageContainingAll("$100.25 of the arrears", "4.7.2");
        pay("1", "03-26", "100.25");
        assertThatThrownBy(() -> moveIn("1")).hasMessageContaining("payment plan");
        pay("1", "03-26", "100.24");
        moveIn("1");
        assertThat(services.ofAccount(id("1"))).hasSize(2);
    }

    @Test
    void anApplicationWaitsForTheSameTerms() {
        Map<String, String> particulars = new HashMap<>();
        ApplicantRules.terms(office().get(TariffLibrary.class).book("needles-electric"))
                .particulars()
                .forEach((id, asked) ->
                        particulars.put(id, asked.choices().stream().findFirst().orElse("Given")));
        var details = new Application.Details("1 Sample Street", clock.today(), particulars, Map.of());
        long id = office().get(Applications.class)
                .take(new NewApplication("needles-electric", "1", null, null, details), clock.today())
                .id();

        assertThat(office().get(ApplicationAssessments.class)
                        .of(id, clock.today())
                        .barsToConnection())
                .anyMatch(bar -> bar.says().contains("$100.25 of the arrears"));
    }

    @Test
    void theNextOccupantOwesNothingButStaffAreTold() {
        moveIn("2");
        assertThat(as(Role.CLERK).get("/move-in-reviews").text()).contains("check that Customer 1 has left");
    }

    private void moveIn(String account) {
        town.service(account)
                .address("1 Sample Street")
                .meter("M1")
                .reading(1800)
                .start("2024-03-26")
                .movedIn();
    }
}
