package org.ratebook.office.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.MoneyTest;
import org.ratebook.office.testing.Reply;

class AdjustmentsTest extends MoneyTest {
    @Test
    void anAdjustmentShowsItsReasonAsTextAndPostsOnceIfSentTwice() {
        owe("01-05", "100.00");

        adjust(Role.MANAGER, "12.50", "2024-06-30", "<b>Leak</b>");
        Reply page = adjust(Role.MANAGER, "12.50", "2024-06-30", "<b>Leak</b>");

        assertThat(page.text()).contains("Adjustment: <b>Leak</b>", "$87.50");
        assertThat(balance()).isEqualTo("87.50");
    }

    @Test
    void anAdjustmentNeedsAManagerAReasonAnAmountAndADateNotInTheFuture() {
        assertThat(adjust(Role.CLERK, "5", "2024-06-30", "Goodwill").status()).isEqualTo(403);
        adjust(Role.MANAGER, "5", "2024-06-30", " ");

        assertThat(adjust(Role.MANAGER, "-5", "2024-07-01", "Goodwill").text()).contains("above zero", "in the future");
        assertThat(balance()).isEqualTo("0.00");
    }

    @Test
    void aFeeIsWaivedWithAReasonButABillIsNot() {
        long fee = owe("01-05", "25.00");
        long bill = ledger.charge(account.id(), day("01-06"), EntryKind.BILL, Money.of("80.00"), "Bill", null, "bill");
        String body = "{\"date\": \"2024-06-30\", \"reason\": \"First time\"}";

        Reply waived = as(Role.MANAGER).postJson("/api/v1/ledger/entries/" + fee + "/reverse", body);
        Reply refused = as(Role.MANAGER).postJson("/api/v1/ledger/entries/" + bill + "/reverse", body);

        assertThat(waived.json().get("description").asString()).isEqualTo("Fee of 01-05, reversed: First time");
        assertThat(refused.status()).isEqualTo(422);
        assertThat(as(Role.AUDITOR).get("/ledger/entries/" + fee).text()).contains("Reversed", "Service fees");
        assertThat(balance()).isEqualTo("80.00");
    }

    @Test
    void theApiGivesTheBalanceOnAnyDayAndTheRunningBalance() {
        owe("01-05", "100.00");
        credit("02-01", "30.00");

        var january = as(Role.AUDITOR)
                .get("/api/v1/accounts/01001/balance?on=2024-01-25")
                .json();
        var entries =
                as(Role.AUDITOR).get("/api/v1/accounts/01001/ledger").json().get("items");

        assertThat(january.get("pastDue").asString()).isEqualTo("100.00");
        assertThat(entries.findValuesAsString("balance")).containsExactly("70.00", "100.00");
    }

    private Reply adjust(Role role, String amount, String date, String reason) {
        return as(role).post(
                        "/accounts/01001/adjust",
                        "reference",
                        "r",
                        "direction",
                        "credit",
                        "amount",
                        amount,
                        "date",
                        date,
                        "reason",
                        reason);
    }
}
