package org.ratebook.office.corrections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.OpenItem;
import org.ratebook.engine.corrections.MeterCheckRules;
import org.ratebook.office.accounts.MeterExchange;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.Meters;
import org.ratebook.office.accounts.NewMeter;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.Reply;
import org.springframework.beans.factory.annotation.Autowired;

/** A wrong meter under each book, on both sides of its limits. */
class MeterErrorStoriesTest extends CorrectionTest {
    @Autowired
    ShutOffs shutOffs;

    @Autowired
    Payments payments;

    @Autowired
    Meters meters;

    @Autowired
    BenchTests bench;

    /**
     * On Small, 1,040 kWh cost $189.71 in winter and $233.29 in summer; 1,000 cost $183.10 and $225.00. Three years hold
     * 23 whole winter months at $6.61, 12 summer ones at $8.29, and half of February 2023.
     */
    @Test
    void victorvilleRefundsAFastElectricMeterForThreeYearsAndFinishesOnceTheLastDaysAreBilled() {
        ServiceDetails shop = business("1", "victorville-electric", "small")
                .start("2023-01-01")
                .imported();
        bill(shop, 1040, "2026-02-01");
        assertThatThrownBy(() ->
                        fault(shop, ErrorCause.FAST, "2026-02-15").percent("2").draft())
                .hasMessageContaining("this small (Rule 17.C)");
        assertThat(test(shop, "2026-02-15", "4").correctable()).isTrue();

        CorrectionQueries.Details refund =
                fault(shop, ErrorCause.FAST, "2026-02-15").percent("4").post();
        assertThat(refund.worksheet().rows().get(0))
                .extracting(
                        CorrectionWorksheet.Row::from, CorrectionWorksheet.Row::days, CorrectionWorksheet.Row::amount)
                .containsExactly(day("2023-02-15"), 14L, Money.of("-3.31"));
        assertThat(refund.correction().amount()).hasToString("-254.82");
        assertThatThrownBy(() ->
                        fault(shop, ErrorCause.FAST, "2026-02-15").percent("4").draft())
                .hasMessageContaining("already covers 1,082 days");
        // A cent of the state's surcharge a month, and half of February's rounded away from zero.
        assertThat(jdbc.sql(
                                "select sum(amount) from ledger_line where kind = 'correction' and gl_account like 'remittances%'")
                        .query(Money.class)
                        .single())
                .hasToString("0.36");

        bill(shop, 1040, "2026-03-01");
        assertThat(as(Role.CLERK).get("/").text()).contains("1 Corrections to finish");
        assertThat(post(corrections.draftTheRest(refund.correction().id(), day("2026-03-01")))
                        .correction()
                        .amount())
                .hasToString("-3.31");
        assertThat(store.backlog().unfinished()).isZero();
        assertThat(testFee(shop, "2026-08-14")).isEqualTo("85.00");
        assertThat(testFee(shop, "2026-08-15")).isNull();
        assertAuditClean();
    }

    /** 25 more therms cost $20.61 for delivery, $2.35 and $1.78 in charges and $12.50 for the gas: $37.24 a month. */
    @ParameterizedTest
    @CsvSource({"2024-04-01, false, 111.72, false", "2024-03-31, false, 112.92, true", "2024-03-31, true, 112.92, false"
    })
    void victorvilleMayNotShutOffGasForABackBillOfOverThreeMonthsThatTheCustomerDidNotCause(
            String since, boolean caused, String amount, boolean barred) {
        ServiceDetails shop = business("1", "victorville-gas", "commercial").imported();
        bill(shop, 100, "2024-07-01");
        Fault slow = fault(shop, ErrorCause.SLOW, "2024-07-01").percent("20").since(since);
        Correction billed = (caused ? slow.byCustomer() : slow).post().correction();
        assertThat(billed.amount()).hasToString(amount);
        assertThat(billed.due()).isEqualTo("2024-07-20");

        // Every ordinary bill is paid, the next one too, which the ledger would set against the older back-bill.
        payments.take(NewPayment.of(
                "six months", billed.accountId(), day("2024-07-10"), Money.of("1057.68"), PaymentMethod.CHECK));
        Bill next = bill(shop, 100, "2024-08-01");
        payments.take(NewPayment.of("july", billed.accountId(), day("2024-08-10"), next.total(), PaymentMethod.CHECK));
        assertThat(balance(shop)).isEqualTo(amount);
        assertThat(shutOffs.check(shop.id(), "non-payment", today("2024-09-03")).objections().stream()
                        .anyMatch(objection -> objection.clause().equals("Rule 11.C.4")))
                .isEqualTo(barred);
    }

    @Test
    void victorvilleTakesADepositToTestANewMeterAndReturnsItAboveTwoPercent() {
        ServiceDetails shop = business("1", "victorville-gas", "commercial").imported();
        assertThat(testFee(shop, "2024-01-10"))
                .as("a meter from the former system is not new")
                .isNull();
        meters.exchange(
                shop.id(),
                new MeterExchange(
                        day("2024-01-10"),
                        MeterReading.of("M1", BigDecimal.ZERO),
                        new NewMeter(MeterReading.of("N1", BigDecimal.ZERO), null, null)));
        assertThat(testFee(shop, "2024-05-11")).isNull();

        MeterCheck asked = ask(shop, MeterCheckRules.Kind.TEST, "2024-05-10");
        assertThat(asked.notBefore()).isEqualTo("2024-05-17");
        assertThat(balance(shop)).isEqualTo("85.00");
        tests.record(
                asked.id(), MeterCheckResult.ofTest(day("2024-05-17"), new BigDecimal("-2.01")), day("2024-05-17"));
        assertThat(balance(shop)).isEqualTo("0.00");
        assertThat(test(shop, "2024-06-03", "2").finding()).isEqualTo(MeterCheck.Finding.RIGHT);
        assertThat(balance(shop)).isEqualTo("85.00");
        assertAuditClean();
    }

    /** A meter 20% slow that shows 100 therms misses 25, at a dollar each. */
    @Test
    void vernonGoesBackSixMonthsOrToAKnownDayButOnlyThreeForAHomeThatIsNotAtFault() {
        ServiceDetails plant = business("1", "vernon-gas", "g-2").imported();
        ServiceDetails home = home("2", "vernon-gas", "g-2").imported();
        bill(plant, 100, "2024-10-01");
        bill(home, 100, "2024-10-01");
        assertThat(test(plant, "2024-10-01", "-2").feeState()).isEqualTo(MeterCheck.FeeState.CHARGED);
        assertThat(test(home, "2024-10-01", "-20").feeState()).isEqualTo(MeterCheck.FeeState.CANCELLED);
        assertThat(List.of(balance(plant), balance(home))).containsExactly("1030.00", "990.00");

        assertThat(fault(plant, ErrorCause.SLOW, "2024-10-01").percent("20").total())
                .isEqualTo("150.00");
        assertThat(fault(plant, ErrorCause.SLOW, "2024-10-01")
                        .percent("20")
                        .since("2024-02-01")
                        .total())
                .isEqualTo("200.00");
        assertThat(fault(home, ErrorCause.SLOW, "2024-10-01")
                        .percent("20")
                        .since("2024-02-01")
                        .total())
                .isEqualTo("75.00");
        assertThat(fault(home, ErrorCause.SLOW, "2024-10-01")
                        .percent("20")
                        .since("2024-02-01")
                        .byCustomer()
                        .total())
                .isEqualTo("200.00");
    }

    @Test
    void vernonSetsNoMeterThatTestedMoreThanOnePercentOut() {
        ServiceDetails plant = business("1", "vernon-gas", "g-2").imported();
        LocalDate on = day("2024-01-10");
        var exchange = new MeterExchange(
                on,
                MeterReading.of("M1", BigDecimal.ZERO),
                new NewMeter(MeterReading.of("N1", BigDecimal.ZERO), null, null));
        bench.record(new BenchTests.BenchTest("N1", on, new BigDecimal("-1.01")), on);
        assertThatThrownBy(() -> meters.exchange(plant.id(), exchange)).hasMessageContaining("Rule 15.A.1");
        bench.record(new BenchTests.BenchTest("N1", on, BigDecimal.ONE), on);
        meters.exchange(plant.id(), exchange);
        assertThat(services.get(plant.id()).presentMeters())
                .extracting(MeterInstallation::meter)
                .containsExactly("N1");
    }

    /** The home's 600 kWh were 1,000 at 40% slow, and the shop's 9,000 were 10,000 at 10%. */
    @Test
    void needlesBillsAHomeThreeMonthsAboveTwentyFivePercentAndGivesTwelveOrEighteenMonthsToPay() {
        ServiceDetails home = home("1", "needles-electric", "rate-one").imported();
        ServiceDetails shop = business("2", "needles-electric", "rate-two").imported();
        bill(home, 600, "2025-03-01");
        bill(shop, 9000, "2025-03-01");
        assertThat(test(home, "2025-03-01", "-25"))
                .extracting(MeterCheck::correctable, MeterCheck::feeState)
                .containsExactly(false, MeterCheck.FeeState.CANCELLED);
        assertThat(test(home, "2025-03-01", "-25.01").correctable()).isTrue();
        assertThat(fault(home, ErrorCause.FAST, "2025-03-01").percent("20").total())
                .isEqualTo("-120.00");
        assertThat(fault(home, ErrorCause.SLOW, "2025-03-01").percent("40").total())
                .isEqualTo("120.00");

        assertThat(fault(shop, ErrorCause.SLOW, "2025-03-01").percent("10").total())
                .isEqualTo("1200.00");
        CorrectionWorksheet under = fault(shop, ErrorCause.SLOW, "2025-03-01")
                .percent("10")
                .since("2024-05-02")
                .draft()
                .worksheet();
        assertThat(under.amount()).hasToString("996.77");
        assertThat(under.repayment().months()).isEqualTo(12);
        Correction thousand = fault(shop, ErrorCause.SLOW, "2025-03-01")
                .percent("10")
                .since("2024-05-01")
                .post()
                .correction();
        assertThat(Reply.pdfText(letters.ofCorrection(thousand.id())))
                .contains("$1,000.00", "18 months to pay", "due on Mar 20, 2025");
        assertThat(position(shop, "2025-03-21")
                        .unpaid(item ->
                                item.terms() == OpenItem.Terms.ON_REPAYMENT && !item.isPastDue(day("2025-03-21"))))
                .as("all but one eighteenth")
                .isBetween(Money.of("944.34"), Money.of("944.45"));
        corrections.reverse(thousand.id(), "The test was wrong", today("2025-03-22"));
        assertThat(position(shop, "2025-03-22").items()).noneMatch(OpenItem::isInstallment);
        assertAuditClean();
    }

    @Test
    void needlesRereadsWithinTenWorkingDaysAndMayChargeTenDollarsIfTheReadingWasRight() {
        ServiceDetails home = home("1", "needles-electric", "rate-one").imported();
        assertThat(reread(home, MeterCheck.Finding.TOO_LOW, null).doBy()).isEqualTo("2024-07-16");
        assertThat(reread(home, MeterCheck.Finding.RIGHT, "First time").feeState())
                .isEqualTo(MeterCheck.FeeState.WAIVED);
        assertThat(balance(home)).isEqualTo("0.00");
        reread(home, MeterCheck.Finding.RIGHT, null);
        test(home, "2024-07-02", "2");
        assertThat(balance(home)).isEqualTo("35.00");
    }

    /** 110 therms at 10% fast were 100, at $2 each. The stopped meter misses 2 a day for the 366 days of 2024. */
    @Test
    void islandGoesBackSixMonthsForAFastMeterAndAYearForAStoppedOne() {
        ServiceDetails home =
                home("1", "island-energy-gas", "gs-2").start("2023-11-01").imported();
        ServiceDetails stopped =
                home("2", "island-energy-gas", "gs-2").start("2023-11-01").imported();
        bill(home, 110, "2025-01-01");
        bill(stopped, 0, "2025-01-01");
        assertThat(fault(home, ErrorCause.FAST, "2025-01-01")
                        .percent("10")
                        .since("2023-11-01")
                        .total())
                .isEqualTo("-120.00");
        assertThat(fault(stopped, ErrorCause.STOPPED, "2025-01-01").daily("2").total())
                .isEqualTo("1464.00");
        assertThatThrownBy(() ->
                        fault(home, ErrorCause.STOPPED, "2025-01-01").daily("9").draft())
                .hasMessageContaining("No billed day");
    }

    @Test
    void islandChargesForARepeatTestWithinTwoYearsAndReturnsARereadFeeOnlyIfItOverbilled() {
        ServiceDetails home = home("1", "island-energy-gas", "gs-2").imported();
        assertThat(test(home, "2024-02-09", "1"))
                .extracting(MeterCheck::fee, MeterCheck::notBefore)
                .containsExactly(Money.ZERO, day("2024-03-04"));
        assertThat(testFee(home, "2026-02-09")).as("$50 doubled by the index").isEqualTo("100.00");
        assertThat(testFee(home, "2026-02-10")).isNull();

        reread(home, MeterCheck.Finding.TOO_HIGH, null);
        assertThat(balance(home)).isEqualTo("0.00");
        reread(home, MeterCheck.Finding.TOO_LOW, null);
        assertThat(balance(home)).isEqualTo("15.00");
        assertThatThrownBy(() -> reread(home, MeterCheck.Finding.RIGHT, "Goodwill"))
                .hasMessageContaining("requires this fee");
    }

    @Test
    void onlyIslandOrdersAMeterOutOnceItTestsOverTwoPercent() {
        ServiceDetails island = home("1", "island-energy-gas", "gs-2").imported();
        ServiceDetails vernon = home("2", "vernon-gas", "g-2").imported();

        test(island, "2024-02-09", "2");
        test(vernon, "2024-02-09", "5");
        assertThat(exchanges(island)).isEmpty();
        assertThat(exchanges(vernon)).isEmpty();

        test(island, "2024-03-09", "-2.1");
        test(island, "2024-04-09", "-2.1");
        assertThat(exchanges(island)).singleElement().asString().contains("M1", "Rule 18.B");
    }

    private List<String> exchanges(ServiceDetails service) {
        return office().get(FieldOrders.class).ofAccount(service.service().accountId()).stream()
                .filter(order -> order.kind() == OrderKind.EXCHANGE)
                .map(FieldOrder::instructions)
                .toList();
    }

    private MeterCheck reread(ServiceDetails service, MeterCheck.Finding finding, String waiver) {
        MeterCheck asked = ask(service, MeterCheckRules.Kind.REREAD, "2024-07-01");
        return tests.record(
                asked.id(),
                new MeterCheckResult(asked.askedOn(), null, BigDecimal.TEN, finding, null, waiver),
                asked.askedOn());
    }
}
