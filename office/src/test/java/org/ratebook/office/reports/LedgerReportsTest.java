package org.ratebook.office.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.MoneyTest;
import org.springframework.beans.factory.annotation.Autowired;

class LedgerReportsTest extends MoneyTest {
    @Autowired
    Reports reports;

    @Test
    void agingPutsEachChargeInItsBandOnBothSidesOfEveryLimit() {
        // Due 19 days after these days, so on June 30 they are 91, 90, 61, 60, 31, 30, 1 and 0 days past due.
        List<String> days = List.of("03-12", "03-13", "04-11", "04-12", "05-11", "05-12", "06-10", "06-11");
        for (int i = 0; i < days.size(); i++) {
            owe(days.get(i), Integer.toString(1 << i));
        }
        credit("07-01", "300.00");

        assertThat(csv("aging", "to=2024-06-30").get(1)).endsWith(",128.00,96.00,24.00,6.00,1.00,0.00,255.00");
        assertThat(csv("aging", "to=2024-07-01").get(1)).endsWith(",0.00,0.00,0.00,0.00,0.00,-45.00,-45.00");
        assertThat(csv("aging", "to=2024-03-11")).hasSize(1);
    }

    @Test
    void theTrialBalanceNetsEachCodeAndTheJournalSumsEachDay() {
        owe("01-05", "100.00");
        importText(
                "payments", "id,account,date,amount,method\n1,01001,2024-01-10,40,cash\n2,01001,2024-01-10,20,check\n");
        owe("02-05", "7.00");

        assertThat(csv("trial-balance", "to=2024-01-31"))
                .containsExactly(
                        "gl,title,debit,credit",
                        "1010,Cash,60.00,0.00",
                        "1200,Accounts receivable,40.00,0.00",
                        "4100,Service fees,0.00,100.00");
        assertThat(csv("journal", "from=2024-01-06&to=2024-01-31"))
                .containsExactly(
                        "date,kind,gl,title,debit,credit",
                        "2024-01-10,payment,1010,Cash,60.00,0.00",
                        "2024-01-10,payment,1200,Accounts receivable,0.00,60.00");
        assertThat(csv("receipts", "to=2024-01-31"))
                .containsExactly(
                        "date,source,method,payments,received,reversed,net",
                        "2024-01-10,file,cash,1,40.00,0.00,40.00",
                        "2024-01-10,file,check,1,20.00,0.00,20.00");
    }

    @Test
    void textThatLooksLikeAFormulaStaysTextAndACreditStaysANumber() {
        long entry =
                ledger.credit(account.id(), day("06-01"), EntryKind.ADJUSTMENT, Money.of("5.00"), "=1+1", null, "k");

        assertThat(csv("adjustments", "")).endsWith(entry + ",2024-06-01,01001,adjustment,'=1+1,-5.00");
    }

    @Test
    void totalsCoverEveryPage() {
        owe("06-01", "100.00");
        owe("06-02", "11.00");

        var page = as(Role.AUDITOR).get("/api/v1/reports/journal-detail?size=1").json();

        assertThat(page.at("/rows/items")).hasSize(1);
        assertThat(page.at("/totals/debit").asString()).isEqualTo("111.00");
        assertThat(page.at("/totals/credit").asString()).isEqualTo("111.00");
    }

    @Test
    void everyReportSaysSoWhenItIsEmpty() {
        for (Report report : reports.all()) {
            assertThat(as(Role.AUDITOR).get("/reports/" + report.name()).text())
                    .contains(report.title(), "nothing to report");
        }
    }

    @Test
    void datesInTheWrongOrderAndUnknownReportsAreRefused() {
        assertThat(as(Role.AUDITOR)
                        .get("/reports/journal?from=2024-02-01&to=2024-01-01")
                        .text())
                .contains("Swap the dates");
        assertThat(as(Role.AUDITOR).get("/api/v1/reports/profit").body()).contains("aging, journal");
    }
}
