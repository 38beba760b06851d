package org.ratebook.office.payments.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.testing.MoneyTest;

class PaymentImportTest extends MoneyTest {
    private static final String HEADER = "id,account,date,amount,method\n";

    @Test
    void anIdPostsOnceWithinAFileAndAcrossFiles() {
        String first =
                HEADER + "007,01001,2024-01-10,10.00,cash\n7,01001,2024-01-10,10.00,cash\n7,01001,2024-01-10,10,CASH\n";

        assertThat(importText("payments", first)).isEqualTo(new ImportResult(2, 0, 1));
        assertThat(importText("payments", first + "8,01001,2031-01-11,1.50,ach\n"))
                .isEqualTo(new ImportResult(1, 0, 3));

        assertThat(balance()).isEqualTo("-21.50");
        assertAuditClean();
    }

    @Test
    void everyBadRowIsNamedAndNothingPosts() {
        String file = HEADER + """
                1,01001,2024-01-10,10.00,cash
                1,01001,2024-01-10,11.00,cash
                2,7777,2024-01-10,10.00,cash
                3,01001,2024-01-10,-4.00,card
                4,01001,2024-01-10,4.00,barter
                5,01001,2024-01-10,4.005,card
                6,01001,2024-01-10,99999999999999.00,card
                """;

        assertThatThrownBy(() -> importText("payments", file))
                .hasMessageContainingAll("line 3", "line 4", "line 5", "line 6", "line 7", "line 8")
                .hasMessageContainingAll("different payment", "no account 7777", "above zero", "barter")
                .hasMessageNotContaining("line 2");
        assertThat(balance()).isEqualTo("0.00");
    }

    @Test
    void aPaymentSentThroughTheApiIsNotPostedAgainByItsSettlementFile() {
        String sent = """
                {"reference": "ch_1", "account": "01001", "date": "2024-06-30", "amount": "20.00", "method": "card"}""";

        var payment = as(Role.CASHIER).postJson("/api/v1/payments", sent).json();
        importText("payments", HEADER + "ch_1,01001,2024-06-30,20.00,card\n");

        assertThat(payment.get("amount").asString()).isEqualTo("20.00");
        assertThat(as(Role.CASHIER).postJson("/api/v1/payments", sent).json()).isEqualTo(payment);
        assertThat(as(Role.CASHIER)
                        .postJson("/api/v1/payments", sent.replace("01001", "9"))
                        .status())
                .isEqualTo(422);
        assertThat(as(Role.AUDITOR).postJson("/api/v1/payments", sent).status()).isEqualTo(403);
        assertThat(balance()).isEqualTo("-20.00");
    }

    @Test
    void paymentsAndTheirReturnsShowInTheListTheSearchBoxAndTheTimeline() {
        importText("payments", HEADER + "LB-1,01001,2024-01-10,10.00,check\n");
        long id = as(Role.AUDITOR)
                .get("/api/v1/accounts/01001/payments")
                .json()
                .at("/items/0/id")
                .asLong();
        as(Role.MANAGER).postJson("/api/v1/payments/" + id + "/reverse", """
                {"date": "2024-01-15", "cause": "returned", "reason": "Account closed"}""");

        assertThat(as(Role.AUDITOR).get("/payments").text()).contains("Reversed", "$10.00");
        assertThat(as(Role.AUDITOR).get("/payments?through=2024-01-09").text()).doesNotContain("$10.00");
        assertThat(as(Role.AUDITOR).get("/search?q=LB-1").text()).contains("$10.00 from");
        assertThat(as(Role.AUDITOR).get("/accounts/01001/timeline").text())
                .containsSubsequence("Payment reversed", "Account closed", "$10.00", "Check, receipt", "-$10.00");
        assertThat(as(Role.AUDITOR).get("/payments/" + id + "/receipt.pdf").text())
                .contains("reversed on Jan 15, 2024");
    }
}
