package org.ratebook.office.corrections;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillCancellations;
import org.ratebook.office.collections.CloseOfDay;
import org.ratebook.office.collections.Notices;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.deposits.SecurityDeposits;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.tasks.Progress;

/** Whether a correcting bill of July 1, left unpaid, is a ground for a shut-off. */
class BackBillClausesTest extends CorrectionTest {

    @ParameterizedTest
    @CsvSource({"victorville-electric, small, false", "vernon-gas, g-2, false", "victorville-gas, commercial, true"})
    void anOldErrorIsNoGroundUnlessTheCustomerCausedItOrItWasShortAndInVictorvillesGas(
            String book, String schedule, boolean shortIsGround) {
        List<ServiceDetails> shops = paidUp(book, schedule, 4);
        slow(shops.get(0)).since("2024-04-01").post();
        slow(shops.get(1)).since("2024-03-31").post();
        slow(shops.get(2)).since("2024-03-31").byCustomer().post();
        slow(shops.get(3)).since("2024-02-01").until("2024-03-01").post();

        assertThat(pursued(shops)).containsExactly(true, false, true, shortIsGround);
    }

    @ParameterizedTest
    @CsvSource({"victorville-electric, small, pcaf", "victorville-gas, commercial, claf", "vernon-gas, g-2, pga"})
    void whatARebillAddsIsNoGroundIfItReachesBackOverThreeMonths(String book, String schedule, String price) {
        List<ServiceDetails> shops = paidUp(book, schedule, 2);
        importText("values", "book,name,from,value\n%s,%s,2023-12-01,0.05\n".formatted(book, price));
        rebill(shops.get(0), 3);
        rebill(shops.get(1), 4);

        assertThat(pursued(shops)).containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource({"victorville-electric, small, 1", "victorville-gas, commercial, 0"})
    void unauthorizedUseInVictorvilleCostsSeventyDollarsToInvestigateAndItsBillGetsTheUsualNotice(
            String book, String schedule, int diversionDeposits) {
        List<ServiceDetails> shops = paidUp(book, schedule, 1);
        var posted = fault(shops.get(0), ErrorCause.UNAUTHORIZED_USE, "2024-07-01")
                .since("2024-01-01")
                .daily("1")
                .post();

        assertThat(posted.worksheet().extras())
                .extracting(extra -> extra.amount().toString())
                .containsExactly("70.00");
        assertThat(pursued(shops)).containsExactly(true);
        assertThat(office().get(SecurityDeposits.class)
                        .of(shops.get(0).service().accountId()))
                .filteredOn(deposit -> deposit.demand().equals("diversion"))
                .hasSize(diversionDeposits);
    }

    private Fault slow(ServiceDetails shop) {
        return fault(shop, ErrorCause.SLOW, "2024-07-01").percent("20");
    }

    private List<ServiceDetails> paidUp(String book, String schedule, int count) {
        List<ServiceDetails> shops = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            ServiceDetails shop = business("" + number, book, schedule).imported();
            long account = bill(shop, 100, "2024-07-01").accountId();
            office().get(Payments.class)
                    .take(NewPayment.of(
                            "all " + number, account, clock.today(), balances.of(account), PaymentMethod.CASH));
            shops.add(shop);
        }
        return shops;
    }

    private void rebill(ServiceDetails shop, int months) {
        long account = shop.service().accountId();
        Bill first = bills.ofAccount(account, Paging.first(months)).items().get(months - 1);
        office().get(BillCancellations.class).cancel(first.id(), clock.today(), "Wrong price");
        runs.billAccount(account, clock.today());
    }

    /** Whether each has a shut-off notice once the bill is past due. The guard must cite the clause for those with none. */
    private List<Boolean> pursued(List<ServiceDetails> shops) {
        LocalDate day = today("2024-07-22");
        office().get(CloseOfDay.class).through(day, Progress.NONE);
        assertAuditClean();
        return shops.stream()
                .map(shop -> {
                    boolean noticed = !office().get(Notices.class)
                            .of(shop.service().accountId(), Paging.first(1))
                            .items()
                            .isEmpty();
                    assertThat(office().get(ShutOffs.class).check(shop.id(), "non-payment", day).objections().stream()
                                    .anyMatch(objection -> List.of("Rule 11.C.4", "Rule 11.B.3")
                                            .contains(objection.clause())))
                            .isNotEqualTo(noticed);
                    return noticed;
                })
                .toList();
    }
}
