package org.ratebook.office.accounts.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class AccountPagesTest extends OfficeTest {
    @Autowired
    Town town;

    @Autowired
    Accounts accounts;

    @Autowired
    Services services;

    @Test
    void anAddressOfTwoLinesIsEditedAsTwoLines() {
        importText("services", """
                account,name,class,book,schedule,meter,cycle,start,mailing-address
                7,Ana,residential,needles-electric,rate-one,M7,1,2024-01-01,"1 Main St
                Demo Town"
                """);

        assertThat(as(Role.CLERK).get("/accounts/7/details").body()).contains(">1 Main St\nDemo Town</textarea>");
    }

    @Test
    void aClerkMovesACustomerInExchangesTheMeterAndMovesThemOut() {
        today("2024-03-01");
        assertThat(as(Role.CLERK).get("/move-in").body()).contains("/move-in/island-energy-gas/gs-1");
        assertThat(as(Role.CLERK).get("/move-in/island-energy-gas/gs-1").text())
                .contains("Meter number", "Absolute pressure");

        var movedIn = as(Role.CLERK)
                .post(
                        "/move-in/island-energy-gas/gs-1",
                        "name",
                        "Ana <b>Ruiz</b>",
                        "accountClass",
                        "residential",
                        "number",
                        "A 1",
                        "address",
                        "12 Elm St",
                        "date",
                        "2024-01-10",
                        "cycle",
                        "5",
                        "meter",
                        "G1",
                        "readings.new",
                        "100",
                        "inputs.pressure-factor",
                        "");
        assertThat(movedIn.text()).contains("Ana <b>Ruiz</b>", "12 Elm St, meter G1", "Active", "Moved in");
        long id = services.ofAccount(accounts.get("A 1").id()).get(0).id();
        String service = "/services/" + id;

        assertThat(as(Role.CLERK)
                        .get(service + "/meters?installation="
                                + services.get(id).installations().get(0).id())
                        .text())
                .contains("Exchange meter G1");
        assertThat(as(Role.CLERK)
                        .post(
                                service + "/meters",
                                "date",
                                "2024-01-20",
                                "old",
                                "G1",
                                "readings.old",
                                "110",
                                "meter",
                                "G2",
                                "readings.new",
                                "0")
                        .text())
                .contains("Meter exchanged");
        assertThat(as(Role.CLERK).get(service + "/terms?schedule=gs-2").text()).contains("Absolute pressure");
        assertThat(as(Role.CLERK)
                        .post(
                                service + "/terms",
                                "schedule",
                                "gs-2",
                                "since",
                                "2024-02-05",
                                "inputs.pressure-factor",
                                "1.1")
                        .text())
                .contains("pressure-factor: 1.1");
        assertThat(as(Role.CLERK).get(service + "/move-out").text()).contains("Final reading of G2");
        assertThat(as(Role.CLERK)
                        .post(service + "/move-out", "date", "2024-02-20")
                        .text())
                .contains("Stopped");

        assertThat(as(Role.AUDITOR).get("/accounts/A 1/timeline").text())
                .containsSubsequence("Moved out", "Terms changed", "Meter set", "Meter removed", "Moved in");
        assertThat(as(Role.AUDITOR).get("/accounts/A 1/details").text())
                .contains("Exchanged meter G1 for G2")
                .doesNotContain("Save details");
        assertThat(as(Role.AUDITOR)
                        .get("/premises/" + services.get(id).service().premisesId())
                        .text())
                .contains("12 Elm St", "(A 1)");
    }

    @Test
    void paperlessBillsNeedAnAddressToGoTo() {
        town.account("1");

        var refused = as(Role.CLERK).postJson("/api/v1/accounts/1/contact", """
                {"mailingAddress": "PO Box 1", "paperless": true}""");
        as(Role.CLERK)
                .post("/accounts/1/details", "accountClass", "state", "email", "ana@example.org", "paperless", "true");

        assertThat(refused.status()).isEqualTo(422);
        assertThat(accounts.get("1"))
                .extracting(Account::accountClass, Account::email, Account::paperless)
                .containsExactly(AccountClass.STATE, "ana@example.org", true);
    }

    @Test
    void anotherSystemMovesACustomerInFindsThemAndMovesThemOut() {
        var opened = as(Role.CLERK).postJson("/api/v1/accounts", """
                {"account": {"name": "Ana Ruiz", "accountClass": "residential", "contact": {"mailingAddress": "PO Box 1"}},
                 "service": {"date": "2024-01-10", "address": "12 Elm St", "book": "island-energy-gas", "schedule": "gs-1", "cycle": 5,
                             "meter": {"face": {"meter": "G1", "reading": "100"}}}}""");
        assertThat(opened.status()).isEqualTo(200);
        String moveOut =
                "/api/v1/services/" + opened.json().at("/services/0/service/id").asLong() + "/move-out";

        assertThat(as(Role.AUDITOR)
                        .get("/api/v1/accounts?q=elm")
                        .json()
                        .at("/items/0/name")
                        .asString())
                .isEqualTo("Ana Ruiz");
        assertThat(as(Role.AUDITOR)
                        .postJson(moveOut, "{\"date\": \"2024-02-01\"}")
                        .status())
                .isEqualTo(403);
        assertThat(as(Role.CLERK)
                        .postJson(moveOut, "{\"date\": \"2024-02-01\"}")
                        .json()
                        .at("/service/stopsOn")
                        .asString())
                .isEqualTo("2024-02-01");
        assertThat(as(Role.AUDITOR).get("/api/v1/accounts/none").status()).isEqualTo(404);
    }
}
