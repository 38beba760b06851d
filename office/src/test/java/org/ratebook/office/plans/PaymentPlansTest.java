package org.ratebook.office.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Money;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.Words;
import org.ratebook.office.testing.CreditStory;
import org.ratebook.office.testing.Visitor;
import org.springframework.beans.factory.annotation.Autowired;

class PaymentPlansTest extends CreditStory {
    @Autowired
    PaymentPlans plans;

    @Autowired
    PaymentExtensions extensions;

    @Autowired
    ShutOffs shutOffs;

    private PaymentPlan sign(String on, int months, String firstDue) {
        return plans.sign(account.id(), new NewPlan(on, months, day(firstDue), true, "Invented Customer"), today(on));
    }

    private String stateOn(PaymentPlan plan, String on) {
        PlanProgress progress = plans.get(plan.id(), day(on));
        return Words.of(progress.state()) + " " + progress.since();
    }

    private String objections(String on) {
        return shutOffs.check(service.id(), "non-payment", day(on)).objections().toString();
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, 2024-03-20, 2024-04-20",
        "victorville-gas, 2024-03-20, 2024-04-20",
        "vernon-gas, 2024-03-21, 2024-04-21",
        "needles-electric, 2024-03-20, 2024-04-20",
        "island-energy-gas, 2024-03-21, 2024-04-21",
    })
    void aKeptPlanDrawsNoChargeOrNoticeThoughTheLedgerPaysOldestFirstAndBreaksTheDayAfterAMiss(
            String book, String firstDue, String secondDue) {
        serve(book);
        Money first = bill("2024-02-01", 30).total();
        ledger.charge(
                account.id(), day("2024-02-01"), EntryKind.FEE, Money.of("600").minus(first), "Damage", null, "damage");
        PaymentPlan plan = sign("2024-02-15", 6, firstDue);
        Bill second = bill("2024-03-01", 30);
        assertThat(asked(second)).isEqualTo(second.total().plus(Money.of("100")).toString());
        pay(firstDue, asked(second));

        closeThrough("2024-03-25");
        assertThat(posted("late-charge", "interest")).isEmpty();
        assertThat(notices()).isEmpty();
        assertThat(objections("2024-03-25")).contains("A payment plan is being kept");
        assertThat(as(Role.CLERK).get("/accounts/1001").text())
                .contains("$500.00")
                .doesNotContain("Past due");

        pay(secondDue, "99.99");
        assertThat(stateOn(plan, secondDue)).isEqualTo("kept 2024-02-15");
        String broken = day(secondDue).plusDays(1).toString();
        assertThat(stateOn(plan, broken)).isEqualTo("broken " + broken);
        assertThat(plans.get(plan.id(), day(broken)).shortBy()).hasToString("0.01");
        assertThat(objections(broken)).doesNotContain("being kept");
        assertAuditClean();
    }

    @Test
    void aNewBillLeftUnpaidBreaksThePlanAndAPaymentDatedOnTimeMendsIt() {
        serve(VERNON);
        bill("2024-02-01", 300);
        PaymentPlan plan = sign("2024-02-15", 3, "2024-03-28");
        bill("2024-03-01", 80);

        closeThrough("2024-03-23");
        assertThat(stateOn(plan, "2024-03-23")).isEqualTo("broken 2024-03-22");
        assertThat(posted("late-charge")).containsExactly("2024-03-22 4.00");
        assertThat(as(Role.CLERK).get("/").text()).contains("1 Payment plans broken");

        pay("2024-03-21", "80");
        closeThrough("2024-03-24");
        assertThat(stateOn(plan, "2024-03-24")).isEqualTo("kept 2024-02-15");
        assertThat(posted("late-charge")).isEmpty();
        assertThat(notices()).isEmpty();
        assertThat(as(Role.CLERK).get("/plans").text()).contains("Payment plan " + plan.id());
    }

    @Test
    void payingANewBillEarlyDoesNotEndThePlanBeforeItsLastInstallment() {
        serve(VERNON);
        bill("2024-02-01", 50);
        PaymentPlan plan = sign("2024-02-15", 1, "2024-03-28");
        bill("2024-03-01", 80);
        pay("2024-03-05", "80");
        pay("2024-03-28", "50");

        closeThrough("2024-03-30");

        assertThat(stateOn(plan, "2024-03-27")).isEqualTo("kept 2024-02-15");
        assertThat(stateOn(plan, "2024-03-30")).isEqualTo("paid-off 2024-03-28");
        assertThat(posted("late-charge")).isEmpty();
    }

    @Test
    void anInstallmentThatComesBackBreaksThePlanFromThenOn() {
        serve(VERNON);
        bill("2024-02-01", 300);
        PaymentPlan plan = sign("2024-02-15", 3, "2024-02-20");
        payments.reverse(pay("2024-02-20", "100").id(), day("2024-02-26"), ReversalCause.RETURNED, "No funds");

        assertThat(stateOn(plan, "2024-02-26")).isEqualTo("kept 2024-02-15");
        assertThat(stateOn(plan, "2024-02-27")).isEqualTo("broken 2024-02-27");
    }

    @Test
    void needlesOffersSixToTwelveMonthsAndNoneForAYearAfterADefault() {
        serve(NEEDLES);
        bill("2024-02-01", 900);
        assertThatThrownBy(() -> sign("2024-02-15", 5, "2024-03-20")).hasMessageContaining("6 to 12 months");
        assertThatThrownBy(() -> sign("2024-02-15", 13, "2024-03-20")).hasMessageContaining("6 to 12 months");
        PaymentPlan plan = sign("2024-02-15", 12, "2024-03-20");
        assertThat(sign("2024-02-15", 12, "2024-03-20")).isEqualTo(plan);
        assertThat(as(Role.CLERK).get("/plans/" + plan.id() + "/agreement.pdf").text())
                .contains(
                        "$100.00 in 12 monthly installments",
                        "$8.33",
                        "$8.37",
                        "Section 7.4(d)",
                        "No new plan is offered for 12 months");

        assertThatThrownBy(() -> sign("2025-03-21", 6, "2025-04-20")).hasMessageContaining("broken on 2024-03-21");
        assertThat(sign("2025-03-22", 6, "2025-04-20").amount()).hasToString("100.00");
    }

    @Test
    void aNewPlanTakesOverAKeptOneAndACancelledOneIsNoDefault() {
        serve(NEEDLES);
        bill("2024-02-01", 900);
        PaymentPlan first = sign("2024-02-15", 6, "2024-03-20");
        PaymentPlan second = sign("2024-02-16", 12, "2024-03-20");
        plans.cancel(second.id(), "Made on the wrong account", day("2024-02-17"));

        assertThat(stateOn(first, "2024-06-01")).isEqualTo("replaced 2024-02-16");
        assertThat(stateOn(second, "2024-06-01")).isEqualTo("cancelled 2024-02-17");
        assertThat(plans.lastBrokenOn(account.id(), day("2024-06-01"))).isNull();
    }

    @Test
    void anExtensionHoldsOffChargesAndNoticesThroughItsLastDay() {
        serve(VERNON);
        bill("2024-02-01", 100);
        PaymentExtension extension =
                extensions.grant(account.id(), new NewExtension(day("2024-03-04"), "Pay day"), day("2024-02-20"));

        closeThrough("2024-03-04");
        assertThat(objections("2024-03-04")).contains("extended through 2024-03-04");
        assertThat(notices()).isEmpty();
        closeThrough("2024-03-05");
        assertThat(notices()).contains("2024-03-05 shut-off");
        assertThat(posted("late-charge")).isEmpty();
        assertThat(as(Role.CLERK)
                        .get("/extensions/" + extension.id() + "/confirmation.pdf")
                        .text())
                .contains("$100.00 by");
    }

    @Test
    void aCorrectionIsRepaidWithTheBillsWithoutInterestAndCannotBeBroken() {
        serve(NEEDLES);
        PaymentPlan plan = correct();
        Bill first = bill("2024-02-01", 900);
        assertThat(asked(first)).isEqualTo("150.00");
        pay("2024-02-20", "150");
        closeThrough("2024-02-29");

        assertThat(asked(bill("2024-03-01", 900))).isEqualTo("150.00");
        assertThat(posted("interest", "late-charge")).isEmpty();
        assertThat(notices()).isEmpty();
        assertThat(stateOn(plan, "2024-06-01")).isEqualTo("kept 2024-01-20");
        assertThat(objections("2024-06-03")).doesNotContain("being kept");
    }

    @Test
    void aCorrectionPaidAtOnceIsNotPutOffAgain() {
        serve(NEEDLES);
        PaymentPlan plan = correct();
        pay("2024-01-25", "600");

        assertThat(asked(bill("2024-02-01", 900))).isEqualTo("100.00");
        assertThat(stateOn(plan, "2024-02-01")).isEqualTo("paid-off 2024-01-25");
    }

    @Test
    void aPlanLeavesACorrectionItsOwnInstallments() {
        serve(NEEDLES);
        correct();
        bill("2024-02-01", 900);

        PaymentPlan plan = sign("2024-02-25", 6, "2024-03-20");

        assertThat(plan.amount()).as("the bill and the first installment").hasToString("150.00");
        assertThat(asked(bill("2024-03-01", 900)))
                .as("$100, $50, $25, and four days of interest before the plan")
                .isEqualTo("175.20");
        pay("2024-03-20", "175.20");
        assertThat(stateOn(plan, "2024-04-20")).isEqualTo("kept 2024-02-25");
    }

    @Test
    void theApiSignsAPlanAndNamesEachBadField() {
        serve(VERNON);
        bill("2024-02-01", 90);
        Visitor clerk = as(Role.CLERK);
        String plan = """
                {"reference": "a", "months": 3, "firstDue": "%s", "wholeBalance": %s, "signedBy": "Invented Customer"}""";

        assertThat(clerk.postJson("/api/v1/accounts/1001/plans", plan.formatted("2042-03-21", false))
                        .body())
                .contains("firstDue", "Nothing is past due");
        var signed = clerk.postJson("/api/v1/accounts/1001/plans", plan.formatted("2024-03-21", true))
                .json();

        assertThat(signed.at("/installments/2/due").asString()).isEqualTo("2024-05-21");
        assertThat(clerk.get("/api/v1/accounts/1001/plans")
                        .json()
                        .at("/plans/0/remaining")
                        .asString())
                .isEqualTo("90.00");
    }

    /** An underbilling of $600, repaid at $50 a month. */
    private PaymentPlan correct() {
        long entryId = ledger.post(Posting.of("correction", EntryKind.CORRECTION, day("2024-01-20"), "Underbilled")
                .account(account.id())
                .due(day("2024-02-20"))
                .charge(GlAccount.REVENUE, Money.of("600"))
                .build());
        return plans.openRepayment(entryId, NEEDLES, 12, "Section 4.3.1", day("2024-01-20"))
                .orElseThrow();
    }
}
