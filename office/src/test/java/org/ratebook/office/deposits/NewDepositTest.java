package org.ratebook.office.deposits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.collections.Restoration;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.CreditThreshold;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.collections.Notices;
import org.ratebook.office.deposits.rules.DepositBeforeRestoring;
import org.ratebook.office.deposits.sql.CreditStore;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.beans.factory.annotation.Autowired;

class NewDepositTest extends DepositStory {
    @Autowired
    StaffMarks marks;

    @Autowired
    DepositBeforeRestoring restoring;

    private void twoLateNoticesInNeedles() {
        serve(NEEDLES);
        bill("2024-02-01", 900);
        closeThrough("2024-02-21");
        pay("2024-02-22", "100");
        bill("2024-03-01", 1100);
        closeThrough("2024-03-21");
        assertThat(states()).isEmpty();
        closeThrough("2024-03-22");
        assertThat(notices()).contains("2024-02-21 late", "2024-03-21 late");
    }

    @Test
    void twoLateNoticesPutTwiceTheHighestBillOnTheNextNeedlesBill() {
        twoLateNoticesInNeedles();
        assertThat(states()).containsExactly("due 240.00");
        assertThat(jdbc.sql("select count(*) from outbox where subject like 'A deposit is due%'")
                        .query(Long.class)
                        .single())
                .isOne();
        pay("2024-03-23", balance());

        assertThat(printed(bill("2024-04-01", 900))).contains("includes a deposit of $240.00");
        assertThat(posted("deposit")).containsExactly("2024-04-01 240.00");
        pay("2024-04-05", balance());
        closeThrough("2024-04-06");
        assertThat(newest().securedOn()).isEqualTo("2024-04-05");

        stepsOn("2025-04-04");
        assertThat(states()).containsExactly("held 240.00");
        stepsOn("2025-04-05");
        assertThat(states()).containsExactly("returned 240.00");
        assertAuditClean();
    }

    @Test
    void customersWhoAreAskedOnOneDayAreEachAskedByTheirOwnBills() {
        serve(NEEDLES);
        Map<String, Long> monthlyUse = Map.of("2001", 400L, "2002", 1500L);
        monthlyUse
                .keySet()
                .forEach(number -> town.service(number)
                        .meter("M" + number)
                        .address(number + " Broadway")
                        .book(NEEDLES, "rate-one")
                        .accountClass(AccountClass.RESIDENTIAL)
                        .start("2024-01-01")
                        .imported());
        for (int month = 1; month <= 2; month++) {
            LocalDate first = LocalDate.of(2024, 1 + month, 1);
            today(first.toString());
            for (var customer : monthlyUse.entrySet()) {
                town.read("M" + customer.getKey(), first.toString(), month * customer.getValue());
            }
            office().get(BillRuns.class).issue(BillRunRequest.all(first), Progress.NONE);
            closeThrough(first.plusDays(24).toString());
        }

        assertThat(deposits.of(office().get(Accounts.class).get("2001").id()))
                .as("twice $50")
                .filteredOn(deposit -> deposit.demand().equals("late-notices"))
                .extracting(Deposit::amount)
                .containsExactly(Money.of("100"));
        assertThat(deposits.of(office().get(Accounts.class).get("2002").id()))
                .as("twice $160")
                .filteredOn(deposit -> deposit.demand().equals("late-notices"))
                .extracting(Deposit::amount)
                .containsExactly(Money.of("320"));
        assertThat(states()).as("never billed").isEmpty();
    }

    @Test
    void aPaymentEnteredLateButDatedOnTimeWithdrawsTheDeposit() {
        twoLateNoticesInNeedles();

        pay("2024-03-20", balance());
        closeThrough("2024-03-24");

        assertThat(states()).containsExactly("withdrawn 240.00");
        bill("2024-04-01", 900);
        assertThat(posted("deposit")).isEmpty();
    }

    @Test
    void vernonRequiresAPrepaymentTwoWorkingDaysAfterItsNoticeOfCallAndBeforeRestoring() {
        serve(VERNON, AccountClass.COMMERCIAL, "2024-01-01");
        bill("2024-02-01", 60);
        closeThrough("2024-02-29");
        assertThat(notices()).containsExactly("2024-02-22 shut-off");
        assertThat(states()).as("the Final Notice starts no time").isEmpty();

        // The Notice of Call is delivered on Thursday the 29th, and the office is open again on Monday and Tuesday.
        office().get(Notices.class)
                .give(account.id(), new Notices.NewNotice("final", Delivery.DELIVERY, null), day("2024-02-29"));
        closeThrough("2024-03-05");
        assertThat(states()).isEmpty();
        closeThrough("2024-03-06");
        assertThat(states()).containsExactly("due 120.00");
        assertThat(newest().requiredOn()).isEqualTo("2024-03-06");

        LocalDate day = day("2024-03-12");
        RuleContext context = office().get(TariffLibrary.class).edition(VERNON).context("commercial", day);
        Restoration terms =
                Restoration.after(context, new Restoration.ShutOff("non-payment", Money.of("63"), null, false, 1));
        assertThat(restoring.unmet(service.id(), terms, day, day))
                .singleElement()
                .asString()
                .contains("$120.00", "Rule 6.B.2");
        give(newest(), "2024-03-12", "120");
        assertThat(restoring.unmet(service.id(), terms, day, day)).isEmpty();
    }

    @Test
    void islandLeavesADepositAfterALateBillToStaffAndAWaiverAnswersThatBill() {
        serve(ISLAND);
        bill("2024-02-01", 10);
        closeThrough("2024-02-21");
        assertThat(states()).isEmpty();
        closeThrough("2024-02-22");
        assertThat(states()).containsExactly("proposed 49.30");
        assertThat(as(Role.CLERK).get("/").text()).contains("1 Deposits to ask for or waive");

        deposits.waive(newest().id(), "In hospital", day("2024-02-22"));
        closeThrough("2024-02-25");

        assertThat(states()).containsExactly("waived 49.30");
    }

    @Test
    void victorvilleMayAskForADepositOnceItsFifteenDayNoticeRunsOutAndCountsWhatItHolds() {
        serve(VICTORVILLE);
        hold("2024-01-01", "highest-bill=50");
        bill("2024-02-01", 0);
        closeThrough("2024-03-07");
        assertThat(states()).containsExactly("held 100.00");
        closeThrough("2024-03-08");
        assertThat(states()).as("twice $63.52, less $100").containsExactly("held 100.00", "proposed 27.04");

        assertThat(demands.ask(newest().id(), answers("highest-bill=90"), false, day("2024-03-08"))
                        .outstanding())
                .hasToString("80.00");
    }

    @Test
    void aMarkWithNoBillsToGoByWaitsForAnEstimateAndGoesWhenItIsWithdrawn() {
        serve(VERNON);
        marks.add(
                account.id(),
                new StaffMarks.NewMark(CreditThreshold.Mark.CREDIT_RISK, day("2024-01-05"), "Sold the premises"),
                day("2024-01-05"));
        assertThat(states()).containsExactly("proposed 0.00");
        assertThatThrownBy(() -> demands.ask(newest().id(), Map.of(), false, day("2024-01-05")))
                .isInstanceOf(Refusal.class);
        demands.ask(newest().id(), answers("average-bill=70"), false, day("2024-01-05"));
        assertThat(states()).containsExactly("due 140.00");

        marks.withdraw(
                account.id(),
                office().get(CreditStore.class).marks(account.id()).get(0).id(),
                day("2024-01-06"));

        assertThat(states()).containsExactly("withdrawn 140.00");
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, 49.99, due 100.00",
        "victorville-electric, 400, due 800.00",
        "victorville-gas, 400,"
    })
    void onlyVictorvillesElectricBookHoldsASeparateDepositForDiversion(String book, String loss, String expected) {
        serve(book);
        hold("2024-01-01", "highest-bill=1000");
        jdbc.sql(
                        "insert into credit_mark (account_id, mark, date, note) values (?, 'unauthorized-use', '2024-02-01', 'Bypass')")
                .param(account.id())
                .update();

        demands.consider(account.id(), day("2024-02-01"), Map.of("diversion-loss", loss));
        demands.consider(account.id(), day("2024-02-02"), Map.of("diversion-loss", loss));

        assertThat(states())
                .isEqualTo(Stream.of("held 2000.00", expected)
                        .filter(Objects::nonNull)
                        .toList());
    }
}
