package org.ratebook.office.projects;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.UnpaidCharge;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.Reply;
import org.springframework.beans.factory.annotation.Autowired;

class ExtensionsTest extends ProjectStory {
    @Autowired
    Payments payments;

    @Test
    void aServiceWaitsUntilItsExtensionIsPaidBuiltAndCleared() {
        quote("2025-01-06", "victorville-electric", "service-extension", "service-cost=$6,200 overtime-cost=450");
        act("2025-01-07", "contract");
        pay("2025-01-08", "6000");
        assertThat(refused("start", "2025-01-09", Map.of())).contains("$650.00 of the $6,650.00", "Rule 16.E");
        pay("2025-01-10", "650");
        assertThat(refused("start", "2025-01-09", Map.of())).contains("$650.00");
        act("2025-01-10", "start");
        assertThat(held()).isEqualTo("6650.00");
        assertThat(beforeConnection("2025-01-11")).contains("not complete", "public inspector");

        act("2025-02-03", "complete", "settle");
        steps("2025-02-04", "clearance");

        assertThat(beforeConnection("2025-02-03")).contains("public inspector");
        assertThat(beforeConnection("2025-02-04")).isEqualTo("[]");
        assertThat(List.of(held(), balance())).containsOnly("0.00");
        assertThat(as(Role.CLERK).get("/accounts/1001/timeline").text()).contains("Service extension: contracted");
    }

    @Test
    void vernonSharesTheActualCostAndBillsTheRestInTwentyDays() {
        quote(
                "2025-01-06",
                "vernon-gas",
                "connection",
                "street-work=12000 pipe-work=5000 meter-equipment=3000 annual-therms=150000 annual-transport-revenue=1500");
        act("2025-01-07", "contract", "start", "complete");
        act("settle", "2025-02-03", inputs("street-work=3000"));

        // The City's 4 cents a therm, $6,000, stops at half of $11,000.
        assertThat(balance()).isEqualTo("5500.00");
        assertThat(balances.unpaid(accountId, LocalDate.of(2099, 1, 1)).get(0).due())
                .isEqualTo("2025-02-23");
        assertThat(paper("contract")).contains("$14,000.00", "City Council may change", "For City of Vernon");
        assertThat(paper("statement")).contains("Final price (quoted at $14,000.00)", "$5,500.00");
    }

    @Test
    void anAdvanceAboveTheActualCostIsCreditedBack() {
        quote(
                "2025-01-06",
                "needles-electric",
                "temporary-power",
                "cost=2400 removal=600 salvage=450 service-months=6");
        pay("2025-01-06", "2550");
        act("2025-01-07", "contract", "start");
        assertThat(refused("steps", "2025-01-08", Map.of("step", "backfill")))
                .contains("not a step that can be recorded");
        steps("2025-01-08", "trench", "shading", "backfill");
        act("2025-01-09", "complete");
        act("settle", "2025-08-01", inputs("cost=2250 salvage=500"));

        assertThat(balance()).isEqualTo("-200.00");
    }

    @Test
    void aProjectThatFailsATestHasNoContractUntilItIsRevised() {
        quote("2025-01-06", "needles-electric", "footage", "cost=15000.01 extension-feet=700");
        assertThat(refused("contract", "2025-01-07", Map.of())).contains("at most $15,000", "Section 7.1.4");
        assertThat(paper("quote")).contains("not an offer", "Failed");

        act(
                "revise",
                "2025-01-08",
                Map.of(
                        "work",
                        "footage",
                        "address",
                        "7 Mill Road",
                        "inputs",
                        figures("cost=15000 extension-feet=700")));
        act("2025-01-08", "contract", "start");

        assertThat(project(id).total()).isEqualTo(Money.ZERO);
    }

    @Test
    void aDecisionTakesAManagerAndLapsesWhenTheQuoteChanges() {
        quote("2025-01-06", "needles-electric", "abnormal-load", "cost=7400");
        assertThat(send(Role.CLERK, "steps", "2025-01-07", Map.of("step", "consent", "note", "Fine"))
                        .status())
                .isEqualTo(403);
        assertThat(refused("steps", "2025-01-07", Map.of("step", "consent"))).contains("needs its reasons");
        act("steps", "2025-01-07", Map.of("step", "consent", "denied", true, "note", "Flicker"));
        assertThat(refused("contract", "2025-01-08", Map.of())).contains("Consent to serve");
        steps("2025-01-08", "consent");

        act(
                "revise",
                "2025-01-09",
                Map.of("work", "abnormal-load", "address", "7 Mill Road", "inputs", figures("cost=100")));

        assertThat(refused("contract", "2025-01-09", Map.of())).contains("Consent to serve");
    }

    @ParameterizedTest
    @CsvSource({"2026-01-20, 1200.00", "2026-01-21, 0.00"})
    void aDesignDepositIsCreditedForTwelveMonths(String contracted, String credited) {
        quote("2025-01-06", "needles-electric", "design", "design-cost=1200");
        pay("2025-01-06", "1200");
        act("2025-01-20", "contract", "start", "complete", "settle");
        long design = id;
        quote("2025-12-01", "needles-electric", "irrigation", "cost=22000");

        act(contracted, "contract");

        assertThat(held()).isEqualTo(credited);
        assertThat(refused("deposit-credits", contracted, Map.of("from", design)))
                .contains("no design deposit");
    }

    @Test
    void onlyTheAdvanceCanBeRefundedAndEachRefundOnce() {
        quote("2025-01-06", "needles-electric", "footage", "cost=12000 extension-feet=1000 service-feet=200");
        pay("2025-01-06", "3222.50");
        act("2025-01-07", "contract", "start");
        steps("2025-01-08", "trench", "shading", "backfill");
        act("2025-01-09", "complete", "settle");
        Map<String, String> refund = Map.of("reference", "a", "amount", "2000", "reason", "A neighbor connected");

        act("refunds", "2026-01-09", refund);
        act("refunds", "2026-01-09", refund);

        assertThat(balance()).isEqualTo("-2000.00");
        assertThat(refused("refunds", "2026-01-09", Map.of("reference", "b", "amount", "1000.01", "reason", "More")))
                .contains("Only $1,000.00");
    }

    @Test
    void islandInvoicesEachVisitAndKeepsItsFee() {
        quote("2025-01-06", "island-energy-gas", "service-connection", "hours=40 other-costs=2000");
        assertThat(refused("contract", "2025-01-06", Map.of())).contains("$5,000.00", "Rule 16.F");
        pay("2025-01-06", "5000");
        steps("2025-01-07", "plans");
        act("2025-01-07", "contract", "start");

        act("invoices", "2025-01-31", Map.of("reference", "a", "inputs", figures("hours=6.2 other-costs=410")));
        act("invoices", "2025-02-28", Map.of("reference", "b", "inputs", figures("hours=0.25 after-hours=true")));
        steps("2025-03-03", "inspected");
        act("2025-03-03", "complete", "settle");

        // 6.5 x 85 + 410 + 61.50, and the least hour at 127.50.
        assertThat(balance()).isEqualTo("1151.50");
        assertThat(project(id).total()).isEqualTo(Money.of("6151.50"));
    }

    @Test
    void cancellingKeepsTheFeeAndCostsAndReturnsTheRest() {
        quote("2025-01-06", "victorville-electric", "interconnection", "study-cost=4000");
        pay("2025-01-06", "5200");
        assertThat(send(Role.CLERK, "cancel", "2025-02-01", Map.of("reason", "Withdrawn"))
                        .status())
                .isEqualTo(403);

        act("cancel", "2025-02-01", Map.of("reason", "Withdrawn", "kept", "750"));

        assertThat(balance()).isEqualTo("-3250.00");
        assertThat(beforeConnection("2025-02-02")).contains("is cancelled");
    }

    @Test
    void aReturnedAdvanceStopsTheWorkOrIsChargedBack() {
        quote("2025-01-06", "victorville-gas", "main-extension", "distribution-cost=9000");
        act("2025-01-06", "contract");
        pay("2025-01-06", "9000");
        bounce("2025-01-06", "2025-01-10");
        assertThat(refused("start", "2025-01-08", Map.of())).contains("$9,000.00");

        pay("2025-01-13", "9000");
        act("2025-01-14", "start", "complete", "settle");
        bounce("2025-01-13", "2025-01-17");

        assertThat(held()).isEqualTo("0.00");
        assertThat(balances.unpaid(accountId, LocalDate.of(2099, 1, 1)))
                .extracting(UnpaidCharge::unpaid)
                .contains(Money.of("9000"));
        assertThat(beforeConnection("2025-01-18")).contains("not made good");
    }

    @Test
    void aPaymentSentTwiceIsTakenOnceAndNoMoreThanIsAsked() {
        quote("2025-01-06", "vernon-gas", "relocation", "cost=2600");
        pay("2025-01-06", "2600");
        pay("2025-01-06", "2600");

        assertThat(held()).isEqualTo("2600.00");
        assertThat(refused("payments", "2025-01-07", Map.of("reference", "x", "amount", "1", "method", "check")))
                .contains("no more in advance");
    }

    @Test
    void aStoryCannotBeToldOutOfOrder() {
        quote("2025-01-06", "vernon-gas", "relocation", "cost=2600");

        assertThat(refused("start", "2025-01-07", Map.of())).contains("is quoted");
        assertThat(refused("contract", "2025-01-05", Map.of())).contains("already reaches 2025-01-06");
        assertThat(refused("contract", "2031-01-02", Map.of())).contains("in the future");
    }

    @Test
    void aRefusedQuoteOpensNoAccount() {
        Reply reply = as(Role.CLERK)
                .post(
                        "/projects",
                        "name",
                        "Acme",
                        "accountClass",
                        "commercial",
                        "book",
                        "vernon-gas",
                        "work",
                        "relocation",
                        "address",
                        "1 Main",
                        "date",
                        "2025-01-06",
                        "inputs.cost",
                        "-5");

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.text()).contains("too low");
        assertThat(jdbc.sql("select count(*) from account").query(Long.class).single())
                .isOne();
    }

    private void bounce(String paid, String returned) {
        long payment = payments.find(id + " " + paid).orElseThrow().id();
        payments.reverse(payment, LocalDate.parse(returned), ReversalCause.RETURNED, "No funds");
    }

    private String paper(String name) {
        return as(Role.AUDITOR).get("/projects/" + id + "/" + name + ".pdf").text();
    }
}
