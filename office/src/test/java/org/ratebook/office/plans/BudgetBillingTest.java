package org.ratebook.office.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillCancellations;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.CreditStory;
import org.springframework.beans.factory.annotation.Autowired;

/** A Needles home whose year of bills came to $1,320, so that its budget amount is $110. */
class BudgetBillingTest extends CreditStory {
    private static final NewBudget SIGNED = new NewBudget("Invented Customer", false);

    @Autowired
    Budgets budgets;

    @Autowired
    PaymentPlans plans;

    @BeforeEach
    void liveThereForAYear() {
        serve(NEEDLES, AccountClass.RESIDENTIAL, "2023-10-01");
        for (int month = 1; month <= 12; month++) {
            bill(day("2023-10-01").plusMonths(month).toString(), month % 2 == 0 ? 1100 : 900);
            if (month < 12) {
                pay(day("2023-10-01").plusMonths(month).toString(), balance());
            }
        }
    }

    private void join() {
        pay("2024-10-02", "120");
        assertThat(budgets.join(account.id(), SIGNED, today("2024-10-02")).monthly())
                .hasToString("110.00");
    }

    /** November to August, each paid as asked, and then September's. */
    private Bill yearOf(long monthlyUse) {
        for (int month = 0; month < 10; month++) {
            String on = day("2024-11-01").plusMonths(month).toString();
            assertThat(asked(bill(on, monthlyUse))).isEqualTo("110.00");
            pay(on, "110");
        }
        return bill("2025-09-01", monthlyUse);
    }

    @Test
    void aCustomerJoinsOnlyInOctoberAfterAYearWithNoBalanceOrSolar() {
        assertThatThrownBy(() -> budgets.join(account.id(), SIGNED, day("2024-09-30")))
                .hasMessageContaining("join in October")
                .hasMessageContaining("until 2024-10-01");
        assertThatThrownBy(() -> budgets.join(account.id(), SIGNED, day("2024-10-01")))
                .hasMessageContaining("has a balance");
        pay("2024-10-02", "120");
        assertThatThrownBy(
                        () -> budgets.join(account.id(), new NewBudget("Invented Customer", true), day("2024-10-02")))
                .hasMessageContaining("Solar");
        assertThatThrownBy(() -> budgets.join(account.id(), SIGNED, day("2024-11-01")))
                .hasMessageContaining("join in October");

        assertThat(budgets.join(account.id(), SIGNED, today("2024-10-31")).monthly())
                .hasToString("110.00");
        assertThat(as(Role.CLERK).get("/accounts/1001/budget/understanding.pdf").text())
                .contains("$110.00 a month", "Each September");
    }

    @Test
    void onlyTheBudgetAmountDrawsInterestAndNoticesAndLeavingSettlesOnTheNextBill() {
        join();
        jdbc.sql("insert into business_day (day, closed) values ('2024-10-31', true)")
                .update();
        bill("2024-11-01", 1400);
        pay("2024-11-20", "110");
        closeThrough("2024-11-30");
        assertThat(printed(bill("2024-12-01", 1400)))
                .contains("budget amount of $110.00", "$80.00 more than")
                .doesNotContain("unpaid from earlier bills");
        assertThat(notices()).isEmpty();
        assertThat(posted("interest", "late-charge")).isEmpty();

        closeThrough("2024-12-31");
        assertThat(notices()).contains("2024-12-21 late");
        budgets.leave(account.id(), "Asked to", day("2024-12-31"));
        Bill settling = bill("2025-01-01", 1400);

        assertThat(posted("interest", "late-charge"))
                .as("18% a year on $110 for 12 days")
                .containsExactly("2025-01-01 0.65");
        assertThat(asked(settling)).as("$110 unpaid, $150 new, $80 put off").isEqualTo("340.65");
    }

    @Test
    void septemberAsksForTheOverageAndSetsTheNextAmount() {
        join();
        Bill september = yearOf(1200);

        assertThat(asked(september)).as("$110, and eleven months $20 over").isEqualTo("330.00");
        assertThat(printed(september)).contains("$220.00 more than your budget amounts", "budget amount is $129.17");
        pay("2025-09-20", "330");
        stepsOn("2025-09-21");
        assertThat(plans.of(account.id(), day("2025-09-21"))).isEmpty();

        office().get(BillCancellations.class).cancel(september.id(), day("2025-09-22"), "Checked again");
        office().get(BillRuns.class).billAccount(account.id(), day("2025-09-22"));
        assertThat(asked(bill("2025-10-01", 1200))).isEqualTo("129.17");
        assertAuditClean();
    }

    @Test
    void aYearUnderBudgetIsCredited() {
        join();

        assertThat(asked(yearOf(950))).as("$110, less eleven months $5 under").isEqualTo("55.00");
    }

    @Test
    void anUnpaidOverageBecomesATwelveMonthPlanTheDayAfterItWasDue() {
        join();
        yearOf(1200);
        pay("2025-09-20", "110");

        stepsOn("2025-09-20");
        assertThat(plans.of(account.id(), day("2025-09-20"))).isEmpty();
        stepsOn("2025-09-21");
        stepsOn("2025-09-21");

        assertThat(plans.of(account.id(), day("2025-09-21")))
                .singleElement()
                .extracting(PlanProgress::plan)
                .extracting(PaymentPlan::amount, PaymentPlan::months, PaymentPlan::firstDue)
                .containsExactly(Money.of("220"), 12, day("2025-10-20"));
        assertThat(asked(bill("2025-10-01", 1200)))
                .as("$130 and a twelfth of $220")
                .isEqualTo("148.33");
        assertThatThrownBy(() -> budgets.join(account.id(), SIGNED, day("2025-10-02")))
                .hasMessageContaining("on a payment plan");
        assertAuditClean();
    }

    @Test
    void budgetBillingFromTheFormerSystemGoesOnInAnyMonth() {
        String file = "account,monthly,since\n1001,95,2024-10-15\n";
        assertThat(importText("budgets", file).added()).isOne();
        assertThat(importText("budgets", file).added()).isZero();

        assertThat(asked(bill("2024-11-01", 1400)))
                .as("$95, with October's $120 and its 12 days of interest")
                .isEqualTo("215.71");
    }

    @Test
    void aClosingBillSettlesTheBudget() {
        join();
        bill("2024-11-01", 1400);
        pay("2024-11-20", "110");

        assertThat(asked(moveOut("2024-12-01", 900))).isEqualTo("140.00");
        assertThat(budgets.running(account.id(), day("2024-12-01"))).isEmpty();
    }

    @Test
    void aSettlementWhoseCheckComesBackBecomesAPlanToo() {
        join();
        yearOf(1200);
        pay("2025-09-19", "110");
        Payment check = pay("2025-09-20", "220");
        stepsOn("2025-09-21");

        payments.reverse(check.id(), day("2025-09-26"), ReversalCause.RETURNED, "No funds");
        stepsOn("2025-09-26");

        assertThat(plans.of(account.id(), day("2025-09-26")))
                .singleElement()
                .extracting(PlanProgress::plan)
                .extracting(PaymentPlan::amount, PaymentPlan::months)
                .containsExactly(Money.of("220"), 12);
    }
}
