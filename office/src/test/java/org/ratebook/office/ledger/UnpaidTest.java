package org.ratebook.office.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.testing.MoneyTest;

class UnpaidTest extends MoneyTest {
    @Test
    void creditsPayTheOldestChargeFirst() {
        owe("01-05", "100.00");
        owe("02-05", "80.00");
        credit("02-10", "60.00");
        credit("02-20", "70.00");

        assertThat(unpaid("02-09")).containsExactly("01-05 100.00", "02-05 80.00");
        assertThat(unpaid("02-10")).containsExactly("01-05 40.00", "02-05 80.00");
        assertThat(unpaid("02-20")).containsExactly("02-05 50.00");
    }

    @Test
    void anOverpaymentPaysTheNextCharge() {
        owe("01-05", "100.00");
        credit("01-10", "130.00");
        owe("02-05", "80.00");

        assertThat(unpaid("02-04")).isEmpty();
        assertThat(unpaid("02-05")).containsExactly("02-05 50.00");
    }

    @Test
    void aChargeIsPastDueFromTheDayAfterItsDueDate() {
        owe("01-05", "100.00");

        assertThat(balances.pastDue(account.id(), day("01-24"))).isEqualTo(Money.ZERO);
        assertThat(balances.pastDue(account.id(), day("01-25"))).isEqualTo(Money.of("100.00"));
    }

    @Test
    void aPaymentEnteredLateCountsFromItsOwnDate() {
        owe("01-05", "100.00");
        owe("02-05", "80.00");

        credit("01-24", "100.00");

        assertThat(unpaid("01-24")).isEmpty();
    }

    @Test
    void aCreditReversedLaterCountsAsNeverMadeOnceThatIsKnown() {
        owe("01-05", "100.00");
        ledger.reverse(credit("01-20", "100.00"), day("01-28"), "Returned");

        assertThat(unpaid("01-24", "01-27")).isEmpty();
        assertThat(unpaid("01-24", "01-28")).containsExactly("01-05 100.00");
        assertThat(unpaid("01-28")).containsExactly("01-05 100.00");
    }

    @Test
    void reversingANewerChargeLeavesTheOlderOneUnpaid() {
        owe("01-05", "100.00");
        ledger.reverse(owe("02-05", "80.00"), day("02-08"), "Cancelled");

        assertThat(unpaid("02-07")).containsExactly("01-05 100.00", "02-05 80.00");
        assertThat(unpaid("02-08")).containsExactly("01-05 100.00");
        assertThat(unpaid("02-07", "02-08")).containsExactly("01-05 100.00");
    }

    @Test
    void aCreditAimedAtOneChargePaysThatAndThenTheOldest() {
        owe("01-05", "100.00");
        long february = owe("02-05", "80.00");

        ledger.post(aimedAt(february, "02-10", "30.00", account.id()));
        long second = ledger.post(aimedAt(february, "02-11", "60.00", account.id()));
        ledger.reverse(second, day("02-12"), "Mistake");

        assertThat(unpaid("02-10")).containsExactly("01-05 100.00", "02-05 50.00");
        assertThat(unpaid("02-11")).containsExactly("01-05 90.00");
        assertThat(unpaid("02-12")).containsExactly("01-05 100.00", "02-05 50.00");
    }

    @Test
    void aCreditCannotBeAimedAtAnotherAccountsCharge() {
        Posting stray = aimedAt(
                owe("01-05", "100.00"), "01-10", "5.00", town.account("2002").id());

        assertThatThrownBy(() -> ledger.post(stray)).hasMessageContaining("same account");
    }

    @Test
    void aChargeWithNoDueDateFallsDueWithTheNextBill() {
        ledger.charge(account.id(), day("01-10"), EntryKind.FEE, Money.of("25.00"), "Fee", null, "fee");
        ledger.post(Posting.of("bill", EntryKind.BILL, day("02-05"), "Bill")
                .account(account.id())
                .due(day("02-24"))
                .build());

        assertThat(balances.unpaid(account.id(), day("02-04")).get(0).due()).isNull();
        assertThat(balances.unpaid(account.id(), day("02-05")).get(0).due()).isEqualTo(day("02-24"));
    }

    @Test
    void anyOrderOfEntryAgreesWithPayingEachChargeInTurn() {
        Random random = new Random(20240105);
        List<Posting> history = new ArrayList<>();
        for (int days = 0; days < 120; days++) {
            history.add(Posting.of(
                            "event:" + days, EntryKind.ADJUSTMENT, day("01-01").plusDays(days), "Event")
                    .account(account.id())
                    .charge(GlAccount.ADJUSTMENTS, new Money(random.nextInt(21_000) - 10_000))
                    .build());
        }
        List<Posting> shuffled = new ArrayList<>(history);
        Collections.shuffle(shuffled, random);
        ledger.postAll(shuffled);

        for (int days = 0; days < history.size(); days++) {
            LocalDate asOf = history.get(days).date();
            assertThat(balances.unpaid(account.id(), asOf).stream().map(item -> item.key() + " " + item.unpaid()))
                    .as("on %s", asOf)
                    .containsExactlyElementsOf(payingEachInTurn(history.subList(0, days + 1)));
        }
    }

    private static List<String> payingEachInTurn(List<Posting> history) {
        long credit = -history.stream()
                .mapToLong(event -> Math.min(0, event.amount().cents()))
                .sum();
        List<String> unpaid = new ArrayList<>();
        for (Posting event : history) {
            long charged = Math.max(0, event.amount().cents());
            long paid = Math.min(credit, charged);
            credit -= paid;
            if (paid < charged) {
                unpaid.add(event.key() + " " + new Money(charged - paid));
            }
        }
        return unpaid;
    }

    private static Posting aimedAt(long charge, String on, String amount, long accountId) {
        return Posting.of("aimed:" + on, EntryKind.ADJUSTMENT, day(on), "Credit")
                .account(accountId)
                .appliesTo(charge)
                .relieve(GlAccount.ADJUSTMENTS, Money.of(amount))
                .build();
    }
}
