package org.ratebook.office.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.billing.BillCancellations;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.testing.MoneyTest;
import org.springframework.beans.factory.annotation.Autowired;

/** Two homes at $10 a bill, 10 cents a kWh and 5% tax: 500 kWh comes to $63.00, and 300 kWh to $42.00. */
class BillReportsTest extends MoneyTest {
    @Autowired
    BillRuns runs;

    @Autowired
    BillCancellations cancellations;

    @BeforeEach
    void billJanuary() {
        importText("values", """
                book,name,from,value
                needles-electric,rate-one.customer-charge,2024-01-01,10
                needles-electric,rate-one.energy-price,2024-01-01,0.10
                needles-electric,rate-one.minimum-bill,2024-01-01,0
                needles-electric,tax-percent,2024-01-01,5
                """);
        town.account("2002");
        town.read("M01001", "2024-02-01", 500);
        town.read("M2002", "2024-02-01", 300);
        runs.issue(BillRunRequest.all(day("02-02")), Progress.NONE);
    }

    @Test
    void revenueAndRemittancesAddUpToWhatWasBilledAndAgreeWithTheLedger() {
        assertThat(rows("revenue", "02-29"))
                .containsExactly(
                        "needles-electric,rate-one,Customer charge,2,bill,20.00",
                        "needles-electric,rate-one,Energy,800,kWh,80.00");
        assertThat(rows("remittances", "02-29"))
                .containsExactly("The taxing authority,needles-electric,Tax,100,$,5.00");
        assertThat(rows("usage", "02-29")).containsExactly("needles-electric,rate-one,residential,2,0,800,kWh,105.00");
        assertThat(rows("trial-balance", "02-29"))
                .containsExactly(
                        "1200,Accounts receivable,105.00,0.00",
                        "2100,Taxes and surcharges to remit,0.00,5.00",
                        "4000,Utility sales,0.00,100.00");
    }

    @Test
    void aCancelledBillCountsBackInTheMonthOfItsCancellation() {
        long bill = jdbc.sql("select id from bill where account_id = ?")
                .param(account.id())
                .query(Long.class)
                .single();

        cancellations.cancel(bill, day("03-04"), "Misread");

        assertThat(rows("usage", "02-29")).singleElement().asString().endsWith(",800,kWh,105.00");
        assertThat(rows("usage", "03-31")).singleElement().asString().endsWith(",-1,0,-500,kWh,-63.00");
        assertThat(rows("remittances", "03-31")).singleElement().asString().endsWith("Tax,-60,$,-3.00");
    }

    @Test
    void taxOnACorrectionIsRemittedToo() {
        ledger.post(Posting.of("correction", EntryKind.CORRECTION, day("03-10"), "Slow meter")
                .account(account.id())
                .charge(GlAccount.REMITTANCES.under("The taxing authority"), Money.of("0.75"))
                .build());

        assertThat(rows("remittances", "03-31"))
                .containsExactly("The taxing authority,,Entries other than bills,,,0.75");
    }

    private List<String> rows(String report, String monthEnd) {
        return csv(report, "to=" + day(monthEnd)).stream().skip(1).toList();
    }
}
