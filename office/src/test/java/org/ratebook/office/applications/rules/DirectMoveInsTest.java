package org.ratebook.office.applications.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.applications.MoveInReviews;
import org.ratebook.office.applications.sql.ApplicationStore;
import org.ratebook.office.deposits.SecurityDeposits;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.testing.BilledTownTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class DirectMoveInsTest extends BilledTownTest {
    @Autowired
    ApplicationStore store;

    @Autowired
    SecurityDeposits deposits;

    @Test
    void whatTheBookForbidsOnKnownFactsIsRefused() {
        assertThatThrownBy(() -> home("1", "victorville-electric", "small").movedIn())
                .hasMessageContaining("Rule 19");
        assertThatThrownBy(() -> business("2", "needles-electric", "rate-one").movedIn())
                .hasMessageContaining("6C-3-2A");
        assertThatThrownBy(() -> business("3", "island-energy-gas", "gs-2").movedIn())
                .hasMessageContaining("GS-2");
        assertThatThrownBy(() -> business("4", "victorville-electric", "small")
                        .input("expected-kw", "21")
                        .movedIn())
                .hasMessageContaining("Small, part A");
        assertThatThrownBy(() -> home("5", "vernon-gas", "g-2")
                        .feeInput("unsafe-premises", "true")
                        .movedIn())
                .hasMessageContaining("Rule 11.C.1");
        assertThat(jdbc.sql("select count(*) from service").query(Long.class).single())
                .isZero();
    }

    @Test
    void aLackingAnswerLetsTheMoveGoOnAndWaitsForStaff() {
        today("2024-01-01");
        // A home may be on Rate Two if the meter serves several dwellings, which nobody has been asked.
        ServiceDetails flats = home("1", "needles-electric", "rate-two").movedIn();
        assertThat(deposits.of(flats.service().accountId())).isEmpty();
        assertThat(as(Role.CLERK).get("/").text()).contains("Move-ins to review");
        assertThat(as(Role.CLERK).get("/move-in-reviews").text()).contains("Unanswered", "6C-3-2B", "Check credit");

        as(Role.CLERK).post("/move-in-reviews/" + flats.id());
        assertThat(waiting()).as("credit is still to be checked").hasSize(1);
        assertThat(as(Role.CLERK)
                        .post(
                                "/accounts/1/credit/check",
                                "reference",
                                "r",
                                "book",
                                "needles-electric",
                                "inputs.highest-summer-bill",
                                "200",
                                "inputs.average-bill",
                                "150")
                        .text())
                .contains("a deposit is due");
        assertThat(deposits.of(flats.service().accountId()))
                .extracting(each -> each.amount().toString())
                .containsExactly("300.00");
        assertThat(waiting()).isEmpty();
        assertAuditClean();
    }

    @Test
    void withEveryAnswerCreditIsDecidedAsForAnApplication() {
        ServiceDetails owner =
                home("1", "vernon-gas", "g-2").feeInput("owns-premises", "true").movedIn();
        Town.NewService tenant = home("2", "vernon-gas", "g-2").feeInput("average-bill", "40");
        Stream.of("owns-premises", "guarantor", "credit-impaired", "credit-accepted")
                .forEach(name -> tenant.feeInput(name, "false"));

        assertThat(deposits.of(tenant.movedIn().service().accountId()))
                .as("twice the average bill, by Rule 7.A")
                .extracting(each -> each.amount().toString())
                .containsExactly("80.00");
        assertThat(deposits.of(owner.service().accountId())).isEmpty();
        assertThat(waiting()).isEmpty();
    }

    @Test
    void theOfficeMayRefuseWhateverWouldNeedAReview() {
        office().get(Settings.class).set(DirectMoveIns.SETTLE_FIRST, true);
        assertThatThrownBy(() -> home("1", "vernon-gas", "g-2").movedIn()).hasMessageContaining("Take an application");
        assertThat(home("2", "vernon-gas", "g-2")
                        .feeInput("guarantor", "true")
                        .movedIn()
                        .id())
                .isPositive();
    }

    private List<MoveInReviews.Review> waiting() {
        return store.reviews(Paging.first(10)).items();
    }
}
