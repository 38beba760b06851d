package org.ratebook.office.deposits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Contact;
import org.ratebook.office.accounts.NewAccount;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.Visitor;

class FirstDepositTest extends DepositStory {
    @ParameterizedTest
    @CsvSource({
        "victorville-electric, COMMERCIAL, highest-bill=49.99, 100.00",
        "victorville-electric, COMMERCIAL, highest-bill=50.01, 100.02",
        "victorville-electric, COMMERCIAL, highest-bill=400 temporary-bill=350, 350.00",
        "victorville-gas, COMMERCIAL, highest-bill=210, 420.00",
        "victorville-gas, COMMERCIAL, highest-bill=49.99, 100.00",
        "victorville-gas, COMMERCIAL, highest-bill=400 temporary-bill=350, 350.00",
        "vernon-gas, RESIDENTIAL, average-bill=45.50, 91.00",
        "needles-electric, RESIDENTIAL, highest-summer-bill=99.99, 150.00",
        "needles-electric, RESIDENTIAL, highest-summer-bill=300 average-bill=150, 450.00",
        "needles-electric, RESIDENTIAL, highest-summer-bill=300 average-bill=149, 447.00",
        "needles-electric, COMMERCIAL, highest-summer-bill=300 average-bill=100, 750.00",
        "needles-electric, LARGE_COMMERCIAL, floor-area-sqft=30000, 120000.00",
        "island-energy-gas, COMMERCIAL, highest-bill=80, 160.00",
        "island-energy-gas, COMMERCIAL, highest-bill=80 deposit-multiple=3, 240.00",
        "island-energy-gas, COMMERCIAL, highest-bill=400 temporary-bill=350, 350.00",
    })
    void anApplicantWithoutCreditIsAskedForTheBooksDeposit(
            String book, AccountClass accountClass, String answers, String amount) {
        CreditDecision decision =
                checks.assess(new Applicant(book, accountClass, null, null, answers(answers)), day("2024-01-01"));

        assertThat(decision.established()).isFalse();
        assertThat(decision.deposit().amount()).hasToString(amount);
    }

    @Test
    void aCleanYearEstablishesCreditFromItsLastDayAndALateBillSpoilsIt() {
        serve(NEEDLES);
        var applicant = new Applicant(
                NEEDLES, AccountClass.RESIDENTIAL, null, account.id(), answers("highest-summer-bill=200"));
        assertThat(checks.assess(applicant, day("2024-12-31")).established()).isFalse();
        assertThat(checks.assess(applicant, day("2025-01-01")).established()).isTrue();

        bill("2024-02-01", 900);
        Payment lastDayOfGrace = pay("2024-03-06", "100");
        assertThat(checks.assess(applicant, day("2025-01-01")).established()).isTrue();

        payments.reverse(lastDayOfGrace.id(), day("2024-03-07"), ReversalCause.MISTAKE, "Wrong day");
        pay("2024-03-07", "100");
        assertThat(checks.assess(applicant, day("2025-01-01")).established()).isFalse();
    }

    @Test
    void aNeedlesDepositIsSizedByTheSummerBillsAtThePremisesWithinTheStateCap() {
        serve(NEEDLES, AccountClass.RESIDENTIAL, "2024-08-01");
        bill("2024-09-01", 1900);
        bill("2024-10-01", 2100);
        bill("2024-11-01", 2900);

        assertThat(ask("2024-11-02", "").amount()).hasToString("330.00");
    }

    @Test
    void aDepositIsHeldApartOnceItIsPaidInFullAndARepeatChangesNothing() {
        serve(VICTORVILLE);
        Deposit deposit = ask("2024-01-01", "highest-bill=150");
        assertThat(ask("2024-01-01", "highest-bill=150").id()).isEqualTo(deposit.id());
        assertThat(give(deposit, "2024-01-02", "100").outstanding()).hasToString("200.00");
        assertThat(give(deposit, "2024-01-02", "100").outstanding()).hasToString("200.00");
        assertThatThrownBy(() -> give(deposit, "2024-01-03", "200.01")).hasMessageContaining("Only $200.00");

        assertThat(give(deposit, "2024-01-04", "200").securedOn()).isEqualTo("2024-01-04");
        assertThat(balance()).isEqualTo("0.00");
        assertThat(as(Role.CLERK).get("/deposits/" + deposit.id() + "/pdf").text())
                .contains("Deposit receipt", "$300.00", "Rule 5.C", "twelve months", "Highest monthly bill: $150")
                .doesNotContain("highest-bill", "==");
        assertAuditClean();
    }

    @Test
    void aCheckThatComesBackMakesTheDepositDueAgainOrIsChargedBackIfItWasCredited() {
        serve(VERNON);
        Deposit deposit = hold("2024-01-01", "average-bill=50");
        payments.reverse(
                payments.find("deposit 2024-01-01").orElseThrow().id(),
                day("2024-01-05"),
                ReversalCause.MISTAKE,
                "Not paid");
        assertThat(deposits.of(account.id()).stream().map(Deposit::outstanding).reduce(Money.ZERO, Money::plus))
                .hasToString("100.00");

        give(deposit, "2024-01-06", "100");
        deposits.waive(deposit.id(), "A guarantor signed", day("2024-01-07"));
        assertThat(balance()).isEqualTo("-100.00");
        payments.reverse(
                payments.find("deposit 2024-01-06").orElseThrow().id(),
                day("2024-01-09"),
                ReversalCause.MISTAKE,
                "Not paid");
        assertThat(balance()).isEqualTo("0.00");
        assertAuditClean();
    }

    @Test
    void aNeedlesHomeMustGiveCash() {
        serve(NEEDLES);
        Deposit deposit = ask("2024-01-01", "highest-summer-bill=200");

        assertThatThrownBy(() ->
                        deposits.secure(deposit.id(), new NewSecurity("Surety bond", "B-1", null), day("2024-01-01")))
                .hasMessageContaining("Take the deposit in cash");
    }

    @Test
    void aBondReplacesALargeDepositOnlyAfterThreeYearsAndTheDepositIsDueWhenItRunsOut() {
        serve(NEEDLES, AccountClass.LARGE_COMMERCIAL, "2024-01-01");
        long id = hold("2024-01-01", "floor-area-sqft=20000").id();
        var bond = new NewSecurity("Surety bond", "Invented Surety, B-1", day("2027-12-31"));
        assertThatThrownBy(() -> deposits.secure(id, bond, day("2026-12-31"))).hasMessageContaining("does not accept");

        deposits.secure(id, bond, day("2027-01-01"));
        assertThat(balance()).isEqualTo("-80000.00");
        stepsOn("2027-12-31");
        assertThat(states()).containsExactly("held 80000.00");
        stepsOn("2028-01-01");
        assertThat(states()).containsExactly("due 80000.00");
        assertAuditClean();
    }

    @Test
    void aPrepaymentIsRefundedLessChargesWhenTheApplicationIsCancelled() {
        var contact = new Contact("1 Invented Way", null, null, false);
        account = office().get(Accounts.class)
                .open(
                        new NewAccount("7", "Invented Applicant", null, AccountClass.RESIDENTIAL, contact),
                        today("2024-01-01"));
        var applicant = new Applicant(VERNON, AccountClass.RESIDENTIAL, null, null, answers("average-bill=50"));
        Deposit deposit = give(
                checks.decide(account.id(), applicant, "a", day("2024-01-01")).orElseThrow(), "2024-01-01", "100");
        ledger.charge(account.id(), day("2024-01-02"), EntryKind.FEE, Money.of("15"), "Visit", null, "visit");

        deposits.waive(deposit.id(), "Application cancelled", day("2024-01-03"));
        stepsOn("2024-01-03");

        assertThat(posted("refund")).containsExactly("2024-01-03 85.00");
    }

    @Test
    void depositsFromTheFormerSystemLoadOnceAndTheAuditSeesAStrayEntry() {
        serve(VERNON);
        String file = "account,amount,since\n1001,120,2023-06-15\n";
        assertThat(importText("deposits", file).added()).isOne();
        assertThat(importText("deposits", file).added()).isZero();
        assertThatThrownBy(() -> importText("deposits", file.replace("120", "125")))
                .hasMessageContaining("line 2")
                .hasMessageContaining("already given");
        assertThat(newest().securedOn()).isEqualTo("2023-06-15");
        assertAuditClean();

        ledger.charge(account.id(), day("2024-01-02"), EntryKind.DEPOSIT, Money.of("1"), "Stray", null, "stray");
        assertThatThrownBy(this::assertAuditClean)
                .hasMessageContaining("120.00 in deposits, but the ledger holds 121.00");
    }

    @Test
    void theApiChecksCreditTakesTheDepositAndLeavesWaivingToAManager() {
        serve(ISLAND);
        Visitor clerk = as(Role.CLERK);
        String check = """
                {"reference": "%s", "book": "island-energy-gas", "inputs": {%s}}""";
        String path = "/api/v1/accounts/1001/credit/check";
        assertThat(clerk.postJson(path, check.formatted("a", "\"false-information\": \"true\""))
                        .body())
                .contains("Rules 3.E and 11.E");
        assertThat(clerk.postJson(path, check.formatted("a", "\"highest-bill\": \"lots\""))
                        .body())
                .contains("inputs.highest-bill");
        assertThat(clerk.postJson(path, check.formatted("a", "")).status()).isEqualTo(422);

        var deposit = clerk.postJson(path, check.formatted("a", "\"highest-bill\": \"80\""))
                .json()
                .at("/deposits/0");
        assertThat(deposit.get("outstanding").asString()).isEqualTo("160.00");
        String here = "/api/v1/deposits/" + deposit.get("id").asLong();
        assertThat(clerk.postJson(here + "/waive", "{\"reason\": \"Asked\"}").status())
                .isEqualTo(403);
        assertThat(clerk.postJson(here + "/payments", """
                {"reference": "p", "amount": "160.00", "method": "card", "date": "2024-01-01"}""").json().get("state").asString())
                .isEqualTo("held");
        assertThat(clerk.get(here).json().at("/review/0").asString()).contains("not reviewed before 2025-01-01");
        assertThat(clerk.get("/accounts/1001/timeline").text())
                .contains("Credit not established", "Deposit of $160.00 asked for");
    }
}
