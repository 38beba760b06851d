package org.ratebook.office.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.portal.rules.BillChangeCauses;
import org.ratebook.office.portal.rules.BillComparison;
import org.ratebook.office.portal.rules.BillComparisons;
import org.ratebook.office.testing.Visitor;
import org.springframework.beans.factory.annotation.Autowired;

class BillsOnlineTest extends PortalTest {
    @Autowired
    Bills bills;

    @Autowired
    BillComparisons comparisons;

    private List<BillComparison> compared(Bill bill) {
        return comparisons.of(bills.parts(bill.id()).get(0));
    }

    @Test
    void theHomePageSaysWhatIsOwedAndWhatOfItIsLate() {
        // The two bills, and 36 cents for ten days of 18% a year on the first.
        Customers.Home home = customers.home("1001");

        assertThat(customer("1001").get(home.page("")).text())
                .contains("$186.76", "$72.00 of this is past due", "Mar 20, 2024");
    }

    @Test
    void aBillIsExplainedDownToTheClause() {
        Customers.Home home = customers.home("1001");
        Visitor ann = customer("1001");
        String bill = home.page("/bills/" + home.february().id());

        assertThat(ann.get(bill).text()).contains("went from 620 to 1,490", "870 kWh × $0.12", "$114.40");
        assertThat(ann.get(bill + "/why").text())
                .contains("Energy Set by 6C-3-2A $104.40", "is 0.12 on Feb 1, 2024", "Previous balance $72.00")
                .doesNotContain("rate-one");
        assertThat(ann.get(bill + "/pdf").text()).contains("$114.40");
    }

    @Test
    void theChangeIsSplitIntoDaysUsageAndPrice() {
        Customers.Home home = customers.home("1001");

        // Two days fewer at 20 kWh and 10 cents; 10 kWh more on each of 29 days; 2 cents more on 870 kWh.
        assertThat(compared(home.february()).get(0).causes())
                .isEqualTo(new BillChangeCauses(Money.of("-4"), Money.of("29"), Money.of("17.40"), Money.ZERO));
        assertThat(customer("1001")
                        .get(home.page("/bills/" + home.february().id() + "/changes"))
                        .text())
                .contains(
                        "$42.40 more than the bill before",
                        "-$4.00",
                        "+$29.00",
                        "+$17.40",
                        "30 kWh a day. Then it was 20.");
        assertThat(compared(home.january())).isEmpty();
    }

    @Test
    void reachingAnotherTierIsUsageAndNotPrice() {
        town.service("2001")
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-gas", "commercial")
                .input("meter-factor", "100")
                .imported();
        customers.bill("2001", "2024-02-01", 80);

        BillChangeCauses causes =
                compared(customers.bill("2001", "2024-03-01", 380)).get(0).causes();

        assertThat(causes.price()).isEqualTo(Money.ZERO);
        assertThat(causes.usage()).isGreaterThan(Money.of("300"));
    }

    @Test
    void steadyUseThroughTheSeasonsChangesOnlyByDaysAndPrice() {
        town.service("3001")
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-electric", "small")
                .start("2022-12-01")
                .imported();
        LocalDate start = LocalDate.parse("2022-12-01");
        List<BillComparison> all = new ArrayList<>();
        for (int month = 1; month <= 13; month++) {
            LocalDate on = start.plusMonths(month);
            all.addAll(compared(customers.bill("3001", on.toString(), 100 * ChronoUnit.DAYS.between(start, on))));
        }

        assertThat(all).hasSize(13).allSatisfy(comparison -> {
            assertThat(comparison.causes().usage().abs()).as("rounding alone").isLessThan(Money.of("0.05"));
            assertThat(comparison.reasons("kWh").stream()
                            .map(BillComparison.Reason::amount)
                            .reduce(Money.ZERO, Money::plus))
                    .isEqualTo(comparison.difference());
        });
        // December's 3,100 kWh rose from 15.106 to 16.043 cents and the customer charge by $1.01, with 2.85% on both.
        BillComparison year = all.get(12);
        assertThat(year.since()).isEqualTo("a year before");
        assertThat(year.causes().days()).isEqualTo(Money.ZERO);
        assertThat(year.causes().price()).isEqualTo(Money.of("30.91"));
    }

    @Test
    void theTrueUpOfAnEstimateIsAPartOfItsOwn() {
        Account account = town.account("1001");
        town.estimatedRead("M1001", "2024-02-01", 1000);
        customers.runs.billAccount(account.id(), LocalDate.parse("2024-02-01"));

        // 600 kWh in 60 days leaves January 310 of the 1,000 billed, and February 290.
        assertThat(compared(customers.bill("1001", "2024-03-01", 600))
                        .get(0)
                        .causes()
                        .corrections())
                .isEqualTo(Money.of("-69"));
    }
}
