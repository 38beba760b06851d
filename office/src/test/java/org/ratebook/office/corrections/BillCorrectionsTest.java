package org.ratebook.office.corrections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.engine.corrections.MeterCheckRules;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.terms.CreditThreshold;
import org.ratebook.office.accounts.MeterExchange;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.Meters;
import org.ratebook.office.accounts.NewMeter;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceTerms;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillCancellations;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.corrections.rules.UnauthorizedUseInterestStep;
import org.ratebook.office.corrections.sql.MeterCheckStore;
import org.ratebook.office.deposits.CreditRecords;
import org.ratebook.office.deposits.SecurityDeposits;
import org.ratebook.office.disputes.Appeal;
import org.ratebook.office.disputes.DisputeDecision;
import org.ratebook.office.disputes.DisputeReviews;
import org.ratebook.office.disputes.Disputes;
import org.ratebook.office.disputes.NewDispute;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.plans.NewPlan;
import org.ratebook.office.plans.PaymentPlans;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.testing.PlantedFault;
import org.ratebook.office.testing.Reply;
import org.springframework.beans.factory.annotation.Autowired;

class BillCorrectionsTest extends CorrectionTest {
    @Autowired
    BillCancellations cancellations;

    @Autowired
    Disputes disputes;

    @Autowired
    DisputeReviews findings;

    @Autowired
    Meters meters;

    @Autowired
    FieldOrders orders;

    @Autowired
    CreditRecords records;

    @Autowired
    PaymentPlans plans;

    @Autowired
    Payments payments;

    @Autowired
    UnauthorizedUseInterestStep interest;

    @Autowired
    SecurityDeposits deposits;

    @Test
    void aBillingErrorKeepsTheRatesThenInForceAndTheLimitOfItsOwnDirection() {
        ServiceDetails home = home("1", "needles-electric", "rate-one").imported();
        importText("values", "book,name,from,value\nneedles-electric,rate-one.energy-price,2024-06-01,0.20\n");
        bill(home, 1000, "2024-07-01");

        assertThat(fault(home, ErrorCause.OVERBILLED, "2024-07-01")
                        .useTimes("0.5")
                        .total())
                .as("five months at $50, one at $100")
                .isEqualTo("-350.00");
        assertThat(fault(home, ErrorCause.UNDERBILLED, "2024-07-01")
                        .useTimes("2")
                        .total())
                .as("three months only")
                .isEqualTo("400.00");
        assertThatThrownBy(() -> fault(home, ErrorCause.OVERBILLED, "2024-07-01")
                        .useTimes("2")
                        .draft())
                .hasMessageContaining("was undercharged");

        importText("values", "book,name,from,value\nneedles-electric,rate-one.energy-price,2024-05-01,0.09\n");
        assertThat(fault(home, ErrorCause.OVERBILLED, "2024-07-01")
                        .billing(new NewCorrection.Billing(null, false, true, null))
                        .total())
                .isEqualTo("-10.00");
    }

    @Test
    void theWrongScheduleIsCorrectedByTheTermsAsTheyWerePutRight() {
        ServiceDetails home = home("1", "island-energy-gas", "gs-1").imported();
        bill(home, 100, "2024-03-01");
        services.changeTerms(home.id(), new ServiceTerms(day("2024-03-01"), "gs-2", Map.of()));
        assertThat(fault(home, ErrorCause.OVERBILLED, "2024-03-01")
                        .billing(new NewCorrection.Billing(null, true, false, null))
                        .total())
                .as("60 days at 35 cents")
                .isEqualTo("-21.00");
    }

    @Test
    void twoDraftsOfOneErrorPostOnceAndAReversalFreesTheDays() {
        ServiceDetails home = home("1", "needles-electric", "rate-one").imported();
        Bill bill = bill(home, 1100, "2024-03-01");
        CorrectionQueries.Details whole =
                fault(home, ErrorCause.FAST, "2024-03-01").percent("10").draft();
        long february = fault(home, ErrorCause.FAST, "2024-03-01")
                .percent("10")
                .since("2024-02-01")
                .post()
                .correction()
                .id();

        assertThatThrownBy(() -> post(whole)).hasMessageContaining("now comes to -$10.00, not -$20.00");
        assertThatThrownBy(() -> cancellations.cancel(bill.id(), day("2024-03-01"), "Misread"))
                .hasMessageContaining("Reverse that first");
        corrections.reverse(february, "Too short", day("2024-03-01"));
        post(whole);
        assertThatThrownBy(() -> post(whole)).hasMessageContaining("marked posted");
        assertThat(balance(home)).isEqualTo("220.00");
        assertAuditClean();
    }

    @Test
    void aDisputeAndACorrectionDoNotBothRefundTheSameMoney() {
        ServiceDetails home = home("1", "needles-electric", "rate-one").imported();
        Bill bill = bill(home, 1100, "2024-02-01");
        LocalDate on = day("2024-02-01");
        long id = disputes.raise(bill.accountId(), NewDispute.ofBill(bill.id(), on, "Too high", false), on)
                .id();
        findings.answer(id, new DisputeDecision(on, Money.of("116"), "In part", null), on);
        assertThat(fault(home, ErrorCause.FAST, "2024-02-01")
                        .percent("10")
                        .post()
                        .correction()
                        .amount())
                .hasToString("-6.00");

        disputes.appeal(id, new Appeal(on, "The meter was fast", false, null), on);
        findings.answer(id, new DisputeDecision(on, Money.of("110"), "So it was", null), on);
        assertThat(balance(home)).isEqualTo("110.00");
        assertAuditClean();
    }

    @Test
    void onlyWhatCameThroughTheFaultyMeterIsCorrectedWhenItWasExchangedInThePeriod() {
        ServiceDetails home = home("1", "needles-electric", "rate-one").imported();
        meters.exchange(
                home.id(),
                new MeterExchange(
                        day("2024-01-11"),
                        MeterReading.of("M1", BigDecimal.valueOf(550)),
                        new NewMeter(MeterReading.of("N1", BigDecimal.ZERO), null, null)));
        bill(home, 700, "2024-02-01");
        assertThat(fault(home, ErrorCause.FAST, "2024-02-01")
                        .meter("M1")
                        .percent("10")
                        .total())
                .isEqualTo("-5.00");
    }

    @Test
    void anEstimateThatWasTruedUpIsCorrectedFromWhatWasPaidInTheEnd() {
        ServiceDetails home = home("1", "needles-electric", "rate-one").imported();
        town.estimatedRead("M1", "2024-02-01", 2000);
        runs.billAccount(home.service().accountId(), today("2024-02-01"));
        bill(home, 1320, "2024-03-01");
        assertThat(fault(home, ErrorCause.FAST, "2024-03-01").percent("10").total())
                .as("120 of 1,320 kWh")
                .isEqualTo("-12.00");
    }

    @Test
    void intervalDataIsScaledWithItsDemandToWhatAnExactMeterWouldHaveBilled() {
        ServiceDetails fast =
                business("1", "victorville-electric", "medium").noReading().imported();
        ServiceDetails exact =
                business("2", "victorville-electric", "medium").noReading().imported();
        town.intervals("M1", "2024-01-01", "2024-02-01", "11");
        town.intervals("M2", "2024-01-01", "2024-02-01", "10");
        runs.issue(BillRunRequest.all(today("2024-02-01")), Progress.NONE);

        assertThat(fault(exact, ErrorCause.UNAUTHORIZED_USE, "2024-02-01")
                        .since("2024-01-01")
                        .daily("96")
                        .draft()
                        .worksheet()
                        .rows()
                        .get(0)
                        .period()
                        .after())
                .hasToString(balance(fast));
        fault(fast, ErrorCause.FAST, "2024-02-01").percent("10").post();
        assertThat(balance(fast)).isEqualTo(balance(exact));
    }

    @Test
    void periodsOfTheFormerSystemAreCorrectedFromItsHistory() {
        ServiceDetails home = home("1", "needles-electric", "rate-one").imported();
        importText("usage-history", "meter,from,to,usage\nM1,2023-12-01,2024-01-01,2200\n");
        bill(home, 1100, "2024-02-01");
        CorrectionWorksheet sheet =
                fault(home, ErrorCause.FAST, "2024-02-01").percent("10").post().worksheet();
        assertThat(sheet.amount()).hasToString("-30.00");
        assertThat(sheet.leftOut()).singleElement().asString().contains("No use is on record before Dec 1, 2023");
        assertAuditClean();
    }

    /** 91 therms at $2, and 18% of that for 91 days of 365. */
    @Test
    void islandBillsUnauthorizedUseWithItsCostsAndInterest() {
        ServiceDetails home = home("1", "island-energy-gas", "gs-2").imported();
        bill(home, 100, "2024-07-01");
        CorrectionQueries.Details posted = fault(home, ErrorCause.UNAUTHORIZED_USE, "2024-07-01")
                .since("2024-04-01")
                .daily("1")
                .cost("cost", "50")
                .post();

        assertThat(posted.worksheet().amount()).hasToString("182.00");
        assertThat(posted.worksheet().extras())
                .extracting(extra -> extra.amount().toString())
                .containsExactly("50.00", "8.17");
        assertThat(records.of(home.service().accountId(), day("2024-07-01")).entries())
                .extracting(CreditRecord.Entry::mark)
                .contains(CreditThreshold.Mark.UNAUTHORIZED_USE);
        assertAuditClean();
        corrections.reverse(posted.correction().id(), "The wrong house", day("2024-07-01"));
        assertThat(balance(home)).as("600 therms and 182 days").isEqualTo("1227.30");
    }

    /** $182 at 18% for the 22 days from July 10 is $1.97. */
    @Test
    void islandsInterestRunsOnWhileUnauthorizedUseIsUnderAPlan() {
        ServiceDetails home = home("1", "island-energy-gas", "gs-2").imported();
        long account = bill(home, 100, "2024-07-01").accountId();
        payments.take(NewPayment.of("bills", account, day("2024-07-01"), Money.of("1227.30"), PaymentMethod.CHECK));
        fault(home, ErrorCause.UNAUTHORIZED_USE, "2024-07-01")
                .since("2024-04-01")
                .daily("1")
                .cost("cost", "50")
                .post();
        plans.sign(account, new NewPlan("plan", 6, day("2024-08-05"), true, "The customer"), today("2024-07-10"));

        FaultIsolation isolation = office().get(FaultIsolation.class);
        PlantedFault.in("ledger_entry", "true").during(() -> interest.run(day("2024-08-01"), isolation));
        assertThat(PlantedFault.queued()).containsExactly(interest.name() + " 2024-08-01");

        assertThat(Stream.of("2024-07-31", "2024-08-01", "2024-08-01").map(date -> interest.run(day(date), isolation)))
                .containsExactly(0L, 1L, 0L);
        assertThat(balance(home)).isEqualTo("242.14");
        assertThat(PlantedFault.queued()).isEmpty();
    }

    /** Half went unregistered: 2,000 kWh in winter cost $348.40, which is $165.30 more than 1,000. */
    @Test
    void victorvilleShowsUnauthorizedElectricUseOfOverThreeYearsAgoApartAndBillsGasForThreeYearsAtMost() {
        ServiceDetails shop = business("1", "victorville-electric", "small")
                .start("2023-01-01")
                .imported();
        ServiceDetails kitchen = business("2", "victorville-gas", "commercial")
                .start("2023-01-01")
                .imported();
        bill(shop, 1000, "2023-04-01");
        bill(kitchen, 100, "2023-04-01");

        CorrectionQueries.Details electric = fault(shop, ErrorCause.UNAUTHORIZED_USE, "2026-02-15")
                .since("2023-01-01")
                .percent("50")
                .cost("cost", "200")
                .post();
        assertThat(electric.worksheet().older()).hasToString("247.95");
        assertThat(electric.worksheet().total())
                .as("three months, the least investigation fee of $70, and the damage")
                .hasToString("765.90");
        assertThat(Reply.pdfText(letters.ofCorrection(electric.correction().id())))
                .contains("Use before Feb 15, 2023 $247.95");
        assertThat(deposits.of(shop.service().accountId()))
                .as("twice the loss")
                .extracting(deposit -> deposit.amount().toString())
                .contains("991.80");
        assertThat(fault(kitchen, ErrorCause.UNAUTHORIZED_USE, "2026-02-15")
                        .since("2023-01-01")
                        .percent("20")
                        .draft()
                        .correction()
                        .amount())
                .hasToString("55.86");
    }

    @Test
    void aCrewsReportSettlesTheCheckAndCancellingItsOrderReturnsTheFee() {
        ServiceDetails home = home("1", "island-energy-gas", "gs-2").imported();
        MeterCheck test = ask(home, MeterCheckRules.Kind.TEST, "2024-02-05");
        assertThatThrownBy(() -> ask(home, MeterCheckRules.Kind.TEST, "2024-02-05"))
                .hasMessageContaining("already waiting");
        orders.complete(test.orderId(), new CrewReport(day("2024-02-06"), null, null, null, new BigDecimal("3.5")));
        assertThat(office().get(MeterCheckStore.class).get(test.id()).result()).isEqualTo("The meter is 3.5% fast");
        assertThat(as(Role.CLERK).get("/").text()).contains("1 Wrong meters with bills to correct");

        MeterCheck reread = ask(home, MeterCheckRules.Kind.REREAD, "2024-02-07");
        orders.cancel(reread.orderId(), day("2024-02-07"), "Asked in error");
        assertThat(office().get(MeterCheckStore.class).get(reread.id()).result())
                .isEqualTo("Cancelled");
        assertThat(balance(home)).isEqualTo("0.00");
    }

    @Test
    void aClerkDraftsThroughTheApiAndOnlyAManagerPosts() {
        ServiceDetails home = home("1", "needles-electric", "rate-one").imported();
        bill(home, 1100, "2024-02-01");
        Reply draft = as(Role.CLERK)
                .postJson(
                        "/api/v1/services/" + home.id() + "/corrections",
                        "{\"cause\": \"fast\", \"found\": \"2024-02-01\", \"errorPercent\": \"10\", \"reason\": \"Tested\"}");
        String post = "/api/v1/corrections/" + draft.json().at("/correction/id").asLong() + "/post";
        assertThat(as(Role.CLERK).postJson(post, "{\"total\": \"-10.00\"}").status())
                .isEqualTo(403);
        assertThat(as(Role.MANAGER)
                        .postJson(post, "{\"total\": \"-10.00\"}")
                        .json()
                        .at("/correction/status")
                        .asString())
                .isEqualTo("posted");

        jdbc.sql("update correction set amount = -11").update();
        assertThat(office().all(AuditCheck.class).stream().flatMap(check -> check.faults().stream()))
                .singleElement()
                .asString()
                .contains("the ledger has -10.00");
    }
}
