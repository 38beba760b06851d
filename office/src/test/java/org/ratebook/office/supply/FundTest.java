package org.ratebook.office.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.testing.OfficeTest;
import org.springframework.beans.factory.annotation.Autowired;

class FundTest extends OfficeTest {
    private static final String ISLAND = "island-energy-gas";
    private static final LocalDate TODAY = LocalDate.parse("2024-12-01");

    @Autowired
    Funds funds;

    @Autowired
    FundRequests requests;

    @Autowired
    Balances balances;

    @BeforeEach
    void openTheFund() {
        today(TODAY.toString());
        funds.open(ISLAND, new Funds.Opening(day("01-31"), Money.of("340000")), TODAY);
    }

    @Test
    void contributionsStopAtTheCapAndResumeTheMonthAfterAWithdrawal() {
        assertThat(contribute("02")).isEqualTo("8000.00");
        assertThat(contribute("03")).isEqualTo("2000.00");
        long id = ask("04-02", "50000").id();
        decide(id, "04-10", "50000");
        FundRequest.Paid payment = new FundRequest.Paid("W-1", day("04-15"), Money.of("30000"));
        requests.pay(id, payment, TODAY);
        requests.pay(id, payment, TODAY);

        assertThat(contribute("04")).isEqualTo("0.00");
        assertThat(contribute("05")).isEqualTo("8000.00");
        assertThat(balances.held(GlAccount.FUNDS, TODAY)).isEqualTo(Money.of("328000"));
        assertThatThrownBy(() -> contribute("05")).hasMessageContaining("next contribution is for 2024-06");
        assertThatThrownBy(
                        () -> requests.pay(id, new FundRequest.Paid("W-2", day("06-03"), Money.of("20000.01")), TODAY))
                .hasMessageContaining("$20,000.00 of the grant is unpaid");
        assertAuditClean();
    }

    @Test
    void aRequestIsLimitedToWhatEarlierOnesLeftOnTheDayItCame() {
        ask("02-05", "300000");
        FundRequest second = ask("02-06", "100000");
        contribute("02");

        assertThat(second.available()).isEqualTo(Money.of("40000"));
        assertThatThrownBy(() -> decide(second.id(), "03-05", "40000.01")).hasMessageContaining("$40,000.00");
    }

    @Test
    void aRefusalMayBeAppealedForTenDaysAndTheBoardIsFinal() {
        long id = ask("02-05", "300000").id();
        decide(id, "02-10", "0");

        assertThatThrownBy(() -> appeal(id, "02-21")).hasMessageContaining("last day to appeal was 2024-02-20");
        appeal(id, "02-20");
        assertThat(decide(id, "03-12", "120000").stage()).isEqualTo(FundRequest.Stage.FINAL);
        assertThatThrownBy(() -> appeal(id, "03-13")).hasMessageContaining("no decision that can be appealed");
        assertThat(ask("03-13", "1").available()).isEqualTo(Money.of("220000"));
    }

    @Test
    void aRefusedRequestHoldsItsMoneyUntilTheTimeToAppealHasRun() {
        decide(ask("02-05", "300000").id(), "02-10", "0");
        FundRequest within = ask("02-20", "1");
        requests.close(within.id());

        assertThat(within.available()).isEqualTo(Money.of("40000"));
        assertThat(ask("02-21", "1").available()).isEqualTo(Money.of("340000"));
    }

    private String contribute(String month) {
        return funds.contribute(ISLAND, new Funds.MonthsReceipts(day(month + "-01"), Money.of("400000")), TODAY)
                .amount()
                .toString();
    }

    private FundRequest ask(String on, String amount) {
        return requests.receive(
                ISLAND,
                new FundRequest.Received(
                        day(on), "Qualified developer", "A builder", "Move a main", "This year", Money.of(amount)),
                TODAY);
    }

    private FundRequest decide(long id, String on, String amount) {
        return requests.decide(id, new FundRequest.Decided(day(on), Money.of(amount), true, "As found"), TODAY);
    }

    private void appeal(long id, String on) {
        requests.appeal(id, new FundRequest.Appealed(day(on), "It follows the plan"), TODAY);
    }

    private static LocalDate day(String monthAndDay) {
        return LocalDate.parse("2024-" + monthAndDay);
    }
}
