package org.ratebook.office.autopay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.office.autopay.DebitTown.FIRST_TRACE;
import static org.ratebook.office.autopay.DebitTown.reply;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.autopay.sql.DebitStore;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class BankRepliesTest extends DebitTest {
    private static final String SETTLEMENT =
            "id,account,date,amount,method\n" + FIRST_TRACE + ",1001,2024-02-20,60.00,ach";

    @Autowired
    DebitStore store;

    @Test
    void aReturnReversesThePaymentWithOneFeeAndNeitherASettlementNorTheNextFileUndoesThat() {
        Account home = debited("1001");
        String returned = reply("R01", FIRST_TRACE, 6000, "");

        assertThat(importText("ach-returns", returned)).isEqualTo(new ImportResult(1, 0, 0));

        assertThat(importText("ach-returns", returned)).isEqualTo(new ImportResult(0, 0, 1));
        assertThat(importText("payments", SETTLEMENT)).isEqualTo(new ImportResult(0, 0, 1));
        assertThat(writer.write(LocalDate.of(2024, 2, 26), null).file()).isNull();

        assertThat(payments.find(FIRST_TRACE).orElseThrow())
                .extracting(Payment::reversedOn, Payment::reversalCause, Payment::reversalReason)
                .containsExactly(LocalDate.of(2024, 2, 22), ReversalCause.RETURNED, "R01 Insufficient funds");
        // Needles charges $25 for a first returned payment (Section 4.4).
        assertThat(balance(home)).isEqualTo("85.00");
        assertThat(authorizations.inForce(home.id())).isPresent();
        assertThatThrownBy(() -> files.withdraw(1, "Mistake", FRIDAY)).hasMessageContaining("it took the file");
        assertAuditClean();
    }

    @Test
    void aReturnThatComesBeforeItsSettlementReversesThePaymentOnArrival() {
        Account home = town.home("1001", 500);
        town.bill(home, "2024-02-01");

        importText("ach-returns", reply("R01", FIRST_TRACE, 6000, ""));
        assertThat(store.countWaitingReplies()).isOne();
        importText("payments", SETTLEMENT);

        assertThat(payments.find(FIRST_TRACE).orElseThrow().reversalCause()).isEqualTo(ReversalCause.RETURNED);
        assertThat(balance(home)).isEqualTo("85.00");
        assertThat(store.countWaitingReplies()).isZero();
        assertAuditClean();
    }

    @Test
    void aPaymentThatComesBackTwiceBearsOneFee() {
        Account home = debited("1001");

        importText("ach-returns", reply("R01", FIRST_TRACE, 6000, ""));
        importText("ach-returns", reply("R09", FIRST_TRACE, 6000, ""));

        assertThat(balance(home)).isEqualTo("85.00");
    }

    @Test
    void aClosedAccountEndsItsAuthorizationButNotANewerOne() {
        Account closed = debited("1001");
        Account renewed = debited("1002");
        town.authorize(renewed, false, null, "2024-02-21");

        importText(
                "ach-returns", reply("R02", FIRST_TRACE, 6000, "") + "\n" + reply("R02", "121042880000002", 6000, ""));

        assertThat(authorizationStore.of(closed.id()))
                .extracting(Authorization::endReason)
                .containsExactly("R02 Account closed");
        assertThat(authorizations.inForce(renewed.id())).isPresent();
    }

    @Test
    void aReturnOfAnotherAmountWaitsForStaff() {
        Account home = debited("1001");

        importText("ach-returns", reply("R01", FIRST_TRACE, 6100, ""));

        assertThat(balance(home)).isEqualTo("0.00");
        assertThat(as(Role.CLERK).get("/bank-debit/replies").text()).contains("Waiting", "The payment is $60.00");
        assertThat(as(Role.CLERK).post("/bank-debit/replies/1/settle").text()).contains("Dealt with by clerk");
        assertThat(store.countWaitingReplies()).isZero();
    }

    @Test
    void aNoticeOfChangeCorrectsTheNextDebitAndLeavesThePayment() {
        Account home = debited("1001");

        importText("ach-returns", reply("C07", FIRST_TRACE, 0, "091000019777000888999     37"));

        assertThat(balance(home)).isEqualTo("0.00");
        assertThat(authorizations.inForce(home.id()).orElseThrow().masked()).isEqualTo("Savings ending in 8999");
        office().get(Town.class).read("M1001", "2024-03-01", 1000);
        writer.write(town.bill(home, "2024-03-01").due().minusDays(1), null);
        assertThat(records(2).get(2)).startsWith("637091000019777000888999 ");
    }

    @Test
    void aCorrectionThatCannotBeRightIsNotApplied() {
        Account home = debited("1001");

        importText("ach-returns", reply("C02", FIRST_TRACE, 0, "091000018"));

        assertThat(store.replies(Paging.first(1)).items().get(0).outcome()).contains("Not applied", "routing number");
        assertThat(authorizations.inForce(home.id()).orElseThrow().masked()).isEqualTo("Checking ending in 1234");
    }

    @Test
    void aDryRunAndADamagedFileChangeNothing() {
        Account home = debited("1001");
        String returned = reply("R02", FIRST_TRACE, 6000, "");

        importText("ach-returns", returned, true);
        assertThatThrownBy(() -> importText("ach-returns", returned.substring(0, returned.lastIndexOf('\n'))))
                .hasMessageContaining("ends before");

        assertThat(balance(home)).isEqualTo("0.00");
        assertThat(authorizations.inForce(home.id())).isPresent();
    }
}
