package org.ratebook.office.deposits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.testing.PlantedFault;

class DepositReturnTest extends DepositStory {
    @ParameterizedTest
    @CsvSource({
        "victorville-electric, COMMERCIAL, highest-bill=100, 2025-01-09, 2025-01-10",
        "victorville-gas, COMMERCIAL, highest-bill=100, 2025-01-09, 2025-01-10",
        "vernon-gas, RESIDENTIAL, average-bill=100, 2025-01-09, 2025-01-10",
        "island-energy-gas, RESIDENTIAL, highest-bill=100, 2025-01-09, 2025-01-10",
        "needles-electric, RESIDENTIAL, highest-summer-bill=133.33, 2025-01-09, 2025-01-10",
        "needles-electric, COMMERCIAL, highest-summer-bill=80, 2026-01-09, 2026-01-10",
    })
    void aCleanRecordEarnsTheDepositBackOnItsDayAndOnlyOnce(
            String book, AccountClass accountClass, String answers, String eve, String due) {
        serve(book, accountClass, "2024-01-01");
        hold("2024-01-10", answers);

        stepsOn(eve);
        assertThat(states()).containsExactly("held 200.00");
        stepsOn(due);
        stepsOn(due);

        assertThat(posted("deposit-return", "deposit-interest")).containsExactly(due + " -200.00");
        assertAuditClean();
    }

    @Test
    void oneShutOffNoticeCostsAVictorvilleGasCustomerTheGoodRatingUntilItIsAYearOld() {
        serve(VICTORVILLE_GAS);
        hold("2024-01-10", "highest-bill=100");
        bill("2024-02-01", 0);
        closeThrough("2024-02-22");
        assertThat(notices()).contains("2024-02-21 shut-off");
        pay("2024-02-23", balance());

        stepsOn("2025-02-20");
        assertThat(checks.ratings(account.id(), day("2025-02-20"))).isEmpty();
        assertThat(states()).containsExactly("held 200.00");
        stepsOn("2025-02-21");
        assertThat(checks.ratings(account.id(), day("2025-02-21")))
                .containsExactly(new CreditChecks.Rating(VICTORVILLE_GAS, "Good"));
        assertThat(states()).containsExactly("returned 200.00");
    }

    @Test
    void islandPaysTheYieldLessOnePoint() {
        importText("values", "book,name,from,value\nisland-energy-gas,deposit-yield-percent,2024-01-01,4\n");
        serve(ISLAND);
        hold("2024-03-01", "highest-bill=100");

        stepsOn("2025-03-01");

        assertThat(posted("deposit-return", "deposit-interest"))
                .containsExactly("2025-03-01 -200.00", "2025-03-01 -6.00");
        assertAuditClean();
    }

    @Test
    void islandMayTakeAnOverdueBillFromTheDepositWhichMustBeRestored() {
        serve(ISLAND);
        long id = hold("2024-01-01", "highest-bill=100").id();
        assertThat(bill("2024-02-01", 10).total())
                .as("31 days at 15 cents, and 10 therms at $2")
                .hasToString("24.65");
        assertThatThrownBy(() -> deposits.deduct(id, day("2024-02-21"))).hasMessageContaining("must be overdue");

        assertThat(deposits.deduct(id, day("2024-02-22")).outstanding()).hasToString("24.65");
        assertThat(balance()).isEqualTo("0.00");
        assertAuditClean();
    }

    @ParameterizedTest
    @CsvSource({"31.49, 0, too small to refund", "31.48, 1, We will refund the $5.00"})
    void victorvilleKeepsARemainderUnderFiveDollars(String otherCharges, int refunds, String note) {
        serve(VICTORVILLE);
        hold("2024-01-01", "highest-bill=10");
        ledger.charge(account.id(), day("2024-01-15"), EntryKind.FEE, Money.of(otherCharges), "Visit", null, "visit");

        Bill closing = moveOut("2024-02-01", 0);
        stepsOn("2024-02-01");
        stepsOn("2024-02-01");

        assertThat(closing.total()).as("$61.76 and 2.85%").hasToString("63.52");
        assertThat(printed(closing)).contains("Deposit applied to the closing bill", note);
        assertThat(posted("refund")).hasSize(refunds);
        assertThat(balance()).isEqualTo("0.00");
        assertAuditClean();
    }

    @Test
    void needlesPromisesTheRestWithinSixtyDaysOfTheClosingBill() {
        serve(NEEDLES);
        hold("2024-01-01", "highest-summer-bill=50");

        assertThat(printed(moveOut("2024-02-01", 900))).contains("refund the $50.00 left over by April 1, 2024");
        stepsOn("2024-02-01");

        assertThat(posted("refund")).containsExactly("2024-02-01 50.00");
    }

    @Test
    void aClosingBillLargerThanThePrepaymentAsksForTheDifference() {
        serve(VERNON);
        hold("2024-01-01", "average-bill=40");

        assertThat(asked(moveOut("2024-02-01", 95))).isEqualTo("15.00");
        assertThat(states()).containsExactly("applied 80.00");
    }

    @Test
    void aLetterOfCreditIsReleasedOnlyWhenTheClosingBillIsPaid() {
        serve(VICTORVILLE);
        deposits.secure(
                ask("2024-01-01", "highest-bill=100").id(),
                new NewSecurity("Irrevocable standby letter of credit", "L-1", null),
                day("2024-01-01"));
        moveOut("2024-02-01", 0);
        stepsOn("2024-02-02");
        assertThat(states()).containsExactly("held 200.00");

        pay("2024-02-05", "63.52");
        stepsOn("2024-02-04");
        assertThat(states()).containsExactly("held 200.00");
        stepsOn("2024-02-05");
        assertThat(states()).containsExactly("returned 200.00");
    }

    @ParameterizedTest
    @CsvSource({"1100, false", "1101, true"})
    void aNeedlesHomesDepositIsSizedAgainOnlyWhenUseMovesOverTenPercent(long laterUse, boolean allowed) {
        serve(NEEDLES, AccountClass.RESIDENTIAL, "2024-07-01");
        bill("2024-08-01", 1000);
        long id = hold("2024-08-01", "").id();
        assertThat(states()).containsExactly("held 165.00");
        // August is as long as July, so this makes the average of the two months the later use.
        bill("2024-09-01", 2 * laterUse - 1000);

        if (allowed) {
            assertThat(deposits.resize(id, Map.of(), day("2024-09-02")).outstanding())
                    .as("1.5 x $130.20, less $165")
                    .hasToString("30.30");
        } else {
            assertThatThrownBy(() -> deposits.resize(id, Map.of(), day("2024-09-02")))
                    .hasMessageContaining("cannot be sized again");
        }
    }

    @Test
    void aSmallerDepositCreditsTheDifference() {
        serve(NEEDLES, AccountClass.COMMERCIAL, "2024-07-01");
        bill("2024-08-01", 1000);
        long id = hold("2024-08-01", "").id();
        bill("2024-09-01", 880);

        deposits.resize(id, answers("highest-summer-bill=98"), day("2024-09-02"));

        assertThat(states()).containsExactly("held 245.00");
        assertThat(posted("deposit-return")).containsExactly("2024-09-02 -30.00");
        assertAuditClean();
    }

    @Test
    void aReturnThatFailsIsMadeLaterAsOfTheDayThatItMissed() {
        serve(VERNON);
        hold("2024-01-10", "average-bill=100");

        PlantedFault.in("ledger_entry", "true")
                .during(() -> List.of("2025-01-10", "2025-01-11").forEach(this::stepsOn));
        assertThat(states()).containsExactly("held 200.00");
        assertThat(PlantedFault.queued()).containsExactly("Return deposits 2025-01-10");

        stepsOn("2025-01-12");
        assertThat(posted("deposit-return")).containsExactly("2025-01-10 -200.00");
        assertThat(PlantedFault.queued()).isEmpty();
        assertAuditClean();
    }
}
