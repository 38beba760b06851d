package org.ratebook.office.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.testing.MoneyTest;
import org.springframework.beans.factory.annotation.Autowired;

class AccountSummariesTest extends MoneyTest {
    @Autowired
    AccountSummaries summaries;

    @Test
    void aBillShowsWhatHappenedSinceThePreviousOne() {
        long january = bill("01-05", "100.00");
        credit("01-20", "60.00");
        owe("01-26", "25.00");
        long february = bill("02-05", "80.00");

        assertThat(summary(january)).isEqualTo("0.00 [] 0.00 + 100.00 = 100.00");
        assertThat(summary(february)).isEqualTo("100.00 [-60.00, 25.00] 65.00 + 80.00 = 145.00");
    }

    @Test
    void anEntryDatedBackLeavesTheIssuedBillAloneAndShowsOnTheNext() {
        bill("01-05", "100.00");
        long february = bill("02-05", "80.00");
        credit("01-20", "100.00");
        long march = bill("03-05", "70.00");

        assertThat(summary(february)).isEqualTo("100.00 [] 100.00 + 80.00 = 180.00");
        assertThat(summary(march)).isEqualTo("180.00 [-100.00] 80.00 + 70.00 = 150.00");
    }

    @Test
    void anEntryDatedAheadWaitsForTheBillAfterItsDate() {
        credit("01-20", "100.00");
        long january = bill("01-05", "100.00");
        long february = bill("02-05", "80.00");

        assertThat(summary(january)).isEqualTo("0.00 [] 0.00 + 100.00 = 100.00");
        assertThat(summary(february)).isEqualTo("100.00 [-100.00] 0.00 + 80.00 = 80.00");
    }

    @Test
    void aRebillShowsTheCancellation() {
        ledger.reverse(bill("01-05", "100.00"), day("01-09"), "Cancelled");

        assertThat(summary(bill("01-09", "90.00"))).isEqualTo("100.00 [-100.00] 0.00 + 90.00 = 90.00");
    }

    private long bill(String on, String amount) {
        return ledger.charge(account.id(), day(on), EntryKind.BILL, Money.of(amount), "Bill", null, "bill:" + on);
    }

    private String summary(long bill) {
        AccountSummary statement = summaries.of(bill);
        return "%s %s %s + %s = %s"
                .formatted(
                        statement.previousBalance(),
                        statement.activity().stream().map(LedgerEntry::amount).toList(),
                        statement.balanceForward(),
                        statement.newCharges(),
                        statement.amountDue());
    }
}
