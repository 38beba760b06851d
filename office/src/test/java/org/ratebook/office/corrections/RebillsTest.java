package org.ratebook.office.corrections;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillCancellations;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRunResult;
import org.ratebook.office.disputes.DisputeDecision;
import org.ratebook.office.disputes.DisputeReviews;
import org.ratebook.office.disputes.Disputes;
import org.ratebook.office.disputes.NewDispute;
import org.ratebook.office.metering.NewRead;
import org.ratebook.office.metering.Reads;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.tariffs.RateFactor;
import org.ratebook.office.tariffs.RateFactors;
import org.ratebook.office.testing.Reply;
import org.springframework.beans.factory.annotation.Autowired;

/** A Needles home uses 1,000 kWh a month and pays each bill of $110. At twice the price a month is $210. */
class RebillsTest extends CorrectionTest {
    @Autowired
    BillCancellations cancellations;

    @Autowired
    Disputes disputes;

    @Autowired
    DisputeReviews findings;

    @Autowired
    Reads reads;

    @Test
    void eightMonthsRebilledCostWhatACorrectionDoesWithTheSameTimeToPay() {
        ServiceDetails corrected = billedThrough("2", "2024-09-01");
        ServiceDetails home = billedThrough("1", "2024-09-01");
        price("0.20");
        CorrectionWorksheet correction = fault(corrected, ErrorCause.UNDERBILLED, "2024-09-16")
                .billing(new NewCorrection.Billing(null, false, true, null))
                .post()
                .worksheet();
        cancelFrom(home, 0, "2024-09-16");

        BillRunResult preview = runs.preview(BillRunRequest.all(clock.today()), Progress.NONE);
        assertThat(preview.describe("Would issue")).contains("8 bills for $880.00", "Rebills add $250.00");
        assertThat(as(Role.CLERK).get("/bill-runs/" + preview.runId()).text()).contains("Corrections that rebills add");
        runs.issue(BillRunRequest.all(clock.today()), Progress.NONE);

        // Section 4.1.5.2 reaches June 16: half of June, July and August. Section 4.3.1 gives twelve months.
        assertThat(balance(home)).isEqualTo("250.00").isEqualTo(balance(corrected));
        Correction posted = posted(home).get(0);
        assertThat(posted.amount()).hasToString("250.00");
        assertThat(posted.correctsFrom()).isEqualTo("2024-06-16");
        assertThat(posted.planId()).isNotNull();
        assertThat(store.details(posted.id()).worksheet().repayment()).isEqualTo(correction.repayment());
        String june = "/bills/" + standingBills(home).get(5).id();
        for (String page : List.of(june, june + "/explanation", june + "/pdf")) {
            assertThat(as(Role.CLERK).get(page).text().replaceAll("\\s+", " "))
                    .contains(
                            "first billed at $110.00",
                            "Section 4.1.5.2",
                            "do not owe the $50.00",
                            "We bill $50.00 apart");
        }
        assertThat(Reply.pdfText(letters.ofCorrection(posted.id()))).contains("$250.00", "12 months");
        assertAuditClean();
    }

    @Test
    void severalRunsComeToOneCorrectionWithTheTimeThatTheWholeSumEarns() {
        ServiceDetails home = billedThrough("1", "2024-09-01");
        cancelFrom(home, 0, "2024-09-01");
        price("0.50");
        for (String on : List.of("2024-04-01", "2024-07-01", "2024-08-01", "2024-09-01")) {
            runs.issue(BillRunRequest.all(day(on)), Progress.NONE);
        }

        assertThat(standingBills(home)).hasSize(8).allMatch(bill -> bill.total().equals(Money.of("110")));
        assertThat(posted(home))
                .as("three months at $400 more")
                .extracting(each -> each.amount().toString())
                .containsExactly("1200.00");
        assertThat(store.details(posted(home).get(0).id())
                        .worksheet()
                        .repayment()
                        .months())
                .isEqualTo(18);
        assertAuditClean();
    }

    @Test
    void cancellingARebillUndoesItAndRepeatingItGainsNothing() {
        ServiceDetails home = billedThrough("1", "2024-09-01");
        price("0.20");
        rebillFrom(home, 0, "2024-09-01");

        cancelFrom(home, 7, "2024-09-01");
        assertThat(balance(home))
                .as("June and July corrected, less August's payment")
                .isEqualTo("90.00");
        assertAuditClean();
        runs.billAccount(home.service().accountId(), clock.today());
        assertThat(posted(home)).extracting(each -> each.amount().toString()).containsExactly("300.00");

        rebillFrom(home, 0, "2024-09-01");
        assertThat(balance(home)).isEqualTo("300.00");
        cancelFrom(home, 0, "2024-09-01");
        assertThat(balance(home)).isEqualTo("-880.00");
        assertThat(posted(home)).isEmpty();
        assertAuditClean();
    }

    @Test
    void aMisreadOnTheLatestBillIsAnOrdinaryBillOnlyUntilThatIsDue() {
        ServiceDetails home = billedThrough("1", "2024-03-01");
        reread(home, 1, "2024-03-01", 2100, "2024-03-20");
        assertThat(standingBills(home).get(1).total()).hasToString("120.00");
        assertThat(posted(home)).isEmpty();

        // A rebill at the same price must not buy a new due date inside which to raise it.
        rebillFrom(home, 1, "2024-04-09");
        reread(home, 1, "2024-03-01", 2300, "2024-04-10");
        assertThat(standingBills(home).get(1).total()).hasToString("120.00");
        assertThat(posted(home)).extracting(each -> each.amount().toString()).containsExactly("20.00");
        assertAuditClean();
    }

    @Test
    void useThatMovesToTheNextPeriodIsNoIncrease() {
        ServiceDetails home = billedThrough("1", "2024-09-01");
        reread(home, 0, "2024-02-01", 900, "2024-09-01");
        assertThat(balance(home)).isEqualTo("0.00");
        assertThat(posted(home)).isEmpty();
        assertAuditClean();
    }

    @Test
    void whatADisputeCreditedIsKeptAndIsNotRefundedTwice() {
        ServiceDetails home = billedThrough("1", "2024-02-01");
        LocalDate on = clock.today();
        Bill bill = standingBills(home).get(0);
        long dispute = disputes.raise(bill.accountId(), NewDispute.ofBill(bill.id(), on, "Too high", false), on)
                .id();
        findings.answer(dispute, new DisputeDecision(on, Money.of("90"), "Agreed", null), on);

        price("0.20");
        rebillFrom(home, 0, "2024-02-02");
        assertThat(balance(home))
                .as("a correction of $100, less the $20 credited")
                .isEqualTo("80.00");
        price("0.09");
        rebillFrom(home, 0, "2024-02-03");
        assertThat(balance(home)).as("$10 less, of which the dispute gave all").isEqualTo("-20.00");
        assertAuditClean();
    }

    @Test
    void aLaterRefundDoesNotGiveBackWhatWasNeverCharged() {
        ServiceDetails home = billedThrough("1", "2024-09-01");
        price("0.20");
        rebillFrom(home, 0, "2024-09-01");
        price("0.09");

        assertThat(fault(home, ErrorCause.OVERBILLED, "2024-09-01")
                        .billing(new NewCorrection.Billing(null, false, true, null))
                        .total())
                .as("the five months that no correction covers, from $110 to $100")
                .isEqualTo("-50.00");
    }

    @Test
    void anUnderchargeThatAManagerForgoesStaysForgone() {
        ServiceDetails home = billedThrough("1", "2024-09-01");
        price("0.20");
        rebillFrom(home, 0, "2024-09-01");
        corrections.reverse(posted(home).get(0).id(), "Our mistake", clock.today());
        cancelFrom(home, 7, "2024-09-01");
        assertThat(balance(home)).isEqualTo("-110.00");
        assertAuditClean();
    }

    @Test
    void aVernonShopIsBackBilledToTheStartAsOneCorrection() {
        ServiceDetails shop = business("1", "vernon-gas", "g-2").imported();
        bill(shop, 100, "2024-07-01");
        importText("values", "book,name,from,value\nvernon-gas,customer-charge,2023-12-01,30\n");
        rebillFrom(shop, 0, "2024-07-01");

        Correction posted = posted(shop).get(0);
        assertThat(posted.amount())
                .as("six months at $20, with no limit in Rule 15.B.4")
                .hasToString("120.00");
        assertThat(posted.correctsFrom()).isEqualTo("2024-01-01");
        assertThat(posted.planId()).isNull();
        assertAuditClean();
    }

    @Test
    void theAuditFindsARebillsCorrectionThatReachesTooFar() {
        ServiceDetails home = billedThrough("1", "2024-09-01");
        price("0.20");
        rebillFrom(home, 0, "2024-09-01");
        jdbc.sql("update correction set worksheet = jsonb_set(worksheet, '{rows,0,from}', '\"2024-05-01\"')")
                .update();

        assertThat(office().all(AuditCheck.class).stream().flatMap(check -> check.faults().stream()))
                .anyMatch(fault -> fault.contains("leaves 100.00 from 2024-06-01 to a correction"));
    }

    private ServiceDetails billedThrough(String account, String last) {
        ServiceDetails home = home(account, "needles-electric", "rate-one").imported();
        day("2024-02-01").datesUntil(day(last).plusDays(1), Period.ofMonths(1)).forEach(on -> {
            Bill bill = bill(home, 1000, on.toString());
            office().get(Payments.class)
                    .take(NewPayment.of("bill " + bill.id(), bill.accountId(), on, bill.total(), PaymentMethod.CASH));
        });
        return home;
    }

    private void price(String perKwh) {
        office().get(RateFactors.class)
                .set(new RateFactor(
                        "needles-electric", "rate-one.energy-price", day("2023-12-01"), new BigDecimal(perKwh)));
    }

    private void cancelFrom(ServiceDetails service, int bill, String on) {
        cancellations.cancel(standingBills(service).get(bill).id(), today(on), "Wrong");
    }

    private void rebillFrom(ServiceDetails service, int bill, String on) {
        cancelFrom(service, bill, on);
        runs.billAccount(service.service().accountId(), day(on));
    }

    private void reread(ServiceDetails service, int bill, String readOn, long reading, String on) {
        cancelFrom(service, bill, on);
        reads.correct(NewRead.of("M1", day(readOn), BigDecimal.valueOf(reading)));
        runs.billAccount(service.service().accountId(), day(on));
    }

    private List<Bill> standingBills(ServiceDetails service) {
        return bills.ofAccount(service.service().accountId(), Paging.first(100)).items().stream()
                .filter(bill -> !bill.cancelled())
                .sorted(Comparator.comparing(Bill::id))
                .toList();
    }

    private List<Correction> posted(ServiceDetails service) {
        return store.ofAccount(service.service().accountId()).stream()
                .filter(correction -> correction.status() == Correction.Status.POSTED)
                .toList();
    }
}
