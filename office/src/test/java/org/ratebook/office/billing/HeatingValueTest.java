package org.ratebook.office.billing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.testing.BilledTownTest;

class HeatingValueTest extends BilledTownTest {
    @ParameterizedTest
    @CsvSource({
        "island-energy-gas, gs-1, heating-value, 1000, Rule 2.D",
        "vernon-gas, g-2, heating-value, 1000, Rule 2.4",
        "victorville-gas, commercial, energy-factor, 1, Rule 2.B.1"
    })
    void aValueFromAnEarlierMonthWarnsAndChangesNoAmount(
            String book, String schedule, String name, String value, String clause) {
        importText("values", "book,name,from,value\n%s,%s,2024-01-01,%s\n".formatted(book, name, value));
        ServiceDetails shop = business("1", book, schedule).imported();
        Bill january = bill(shop, 100, "2024-02-01");
        assertThat(bills.parts(january.id()).get(0).measured().warnings()).isEmpty();

        town.read("M1", "2024-03-01", 200);
        BillRunRequest march = BillRunRequest.all(today("2024-03-01"));
        BillRunResult stale = runs.preview(march, Progress.NONE);
        String warning = "the figure for 2024-01 is used, since there is none for 2024-02 (" + clause + ")";
        assertThat(as(Role.CLERK).get("/bill-runs/" + stale.runId()).text()).contains(warning);
        long bill =
                runs.billAccount(shop.service().accountId(), march.on()).get(0).id();
        assertThat(as(Role.CLERK).get("/bills/" + bill + "/explanation").text()).contains(warning);

        office().get(BillCancellations.class).cancel(bill, march.on(), "The month's figure has come");
        importText("values", "book,name,from,value\n%s,%s,2024-02-01,%s\n".formatted(book, name, value));
        BillRunResult fresh = runs.preview(march, Progress.NONE);
        assertThat(fresh.warnings()).isEmpty();
        assertThat(fresh.total()).isEqualTo(stale.total());
    }
}
