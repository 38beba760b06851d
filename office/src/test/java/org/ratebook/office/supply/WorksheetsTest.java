package org.ratebook.office.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.supply.sql.WorksheetStore;
import org.ratebook.office.tariffs.RateFactors;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Town;
import org.ratebook.office.testing.Visitor;
import org.springframework.beans.factory.annotation.Autowired;

class WorksheetsTest extends OfficeTest {
    private static final String ISLAND = "island-energy-gas";

    @Autowired
    WorksheetStore store;

    @Autowired
    Town town;

    @Autowired
    BillRuns runs;

    @Autowired
    Worksheets worksheets;

    @Autowired
    WorksheetCalendar calendar;

    @Autowired
    RateFactors values;

    @Test
    void aPassThroughAmortizesWhatTheBillsFellShortByAndPricesTheNextBill() {
        importText(
                "values",
                "book,name,from,value\n" + ISLAND + ",heating-value,2024-01-01,1000\n" + ISLAND
                        + ",pass-through,2024-01-01,0.50\n" + ISLAND + ",pass-through,2024-02-01,0.50\n" + ISLAND
                        + ",pass-through,2024-03-01,0.50\n");
        town.service("1").book(ISLAND, "gs-2").meter("G").imported();
        bill("2024-02-01", 1000);
        LocalDate today = today("2024-03-25");
        Map<String, String> figures =
                new HashMap<>(calendar.start(ISLAND, "pass-through", LocalDate.parse("2024-04-01"))
                        .figures());
        assertThat(figures).isEqualTo(Map.of("past-collected", "500.00"));

        figures.putAll(
                Map.of("past-cost", "620", "forecast-cost", "600", "forecast-therms", "1000", "amortize-months", "12"));
        Worksheet worksheet = worksheets.prepare(
                new NewWorksheet(ISLAND, "pass-through", LocalDate.parse("2024-04-01"), List.of(), figures), today);
        // 600 / 1,000 + 120 / 12 / 1,000
        assertThat(worksheet.proposed()).isEqualByComparingTo("0.61");
        assertThat(values.of(ISLAND)).noneMatch(value -> value.from().getMonthValue() == 4);

        assertThat(as(Role.CLERK)
                        .post("/worksheets/" + worksheet.id() + "/adopt")
                        .status())
                .isEqualTo(403);
        assertThat(as(Role.MANAGER)
                        .post("/worksheets/" + worksheet.id() + "/adopt")
                        .text())
                .contains("Adopted 0.61");
        bill("2024-03-01", 1000);
        bill("2024-04-01", 1000);
        // 30 x 0.15 + 100 x 1.2258 + 100 x 0.61
        assertThat(bill("2024-05-01", 1100)).isEqualTo(Money.of("188.08"));
        assertThat(calendar.start(ISLAND, "pass-through", LocalDate.parse("2024-05-01"))
                        .figures())
                .containsEntry("balance-forward", "120.00");
        today("2024-05-01");
        assertThat(as(Role.CLERK).get("/").text()).contains("Supply worksheets due");
    }

    @Test
    void purchasesAreWeighedByQuantityAndTheWorksheetPrints() {
        Reply sheet = as(Role.CLERK)
                .post(
                        "/worksheets/new/vernon-gas/commodity",
                        "effective",
                        "2024-04-01",
                        "source.1",
                        "Index",
                        "quantity.1",
                        "90000",
                        "rate.1",
                        "0.40",
                        "source.3",
                        "Daily",
                        "quantity.3",
                        "10000",
                        "rate.3",
                        "0.90",
                        "source.2",
                        "",
                        "figures.citygate-transport-cost",
                        "1000");

        // (36,000 + 9,000 + 1,000) / 100,000
        assertThat(as(Role.CLERK).get(sheet.path() + "/print").text())
                .contains("0.46", "Daily", "$1,000.00", "Rule 1, Commodity Charge");
    }

    @Test
    void aWorksheetThatCannotBeRightIsRefused() {
        Visitor clerk = as(Role.CLERK);
        String heat = "/worksheets/new/victorville-gas/energy-factor";

        assertThat(clerk.post(heat, "effective", "2024-04-01").text()).containsIgnoringCase("nothing to average");
        assertThat(clerk.post(heat, "effective", "2024-04-01", "quantity.1", "ten", "rate.1", "1000")
                        .status())
                .isEqualTo(422);
        assertThat(clerk.post(heat, "effective", "2024-04-01", "quantity.1", "10", "rate.1", "1200")
                        .text())
                .contains("is too high", "1.150");
        assertThat(clerk.post("/worksheets/new/vernon-gas/commodity", "effective", "2024-04-15")
                        .text())
                .contains("holds for a calendar month");
    }

    @Test
    void aFactorNeedsTheCouncilsResolutionAndALaterOneReplacesIt() {
        Visitor manager = as(Role.MANAGER);
        long first = factor("135000");
        long second = factor("132000");

        assertThat(manager.postJson("/api/v1/worksheets/" + first + "/adopt", "{}")
                        .body())
                .contains("The City Council sets this value");
        worksheets.adopt(first, "Resolution 1", clock.today());
        assertThat(values.of("victorville-electric").get(0).value()).isEqualByComparingTo("0.015");
        worksheets.adopt(second, "Resolution 2", clock.today());

        assertThat(values.of("victorville-electric").get(0).value()).isZero();
        assertThat(store.get(first).status()).isEqualTo(Worksheet.Status.REPLACED);
        assertThatThrownBy(() -> worksheets.adopt(first, "Again", clock.today()))
                .hasMessageContaining("already replaced");
    }

    private long factor(String cost) {
        return as(Role.CLERK)
                .postJson("/api/v1/worksheets", """
                {"book": "victorville-electric", "kind": "pcaf", "effective": "2024-04-01",
                 "figures": {"wholesale-cost": "%s", "sold-kwh": "1000000", "energy-revenue": "120000"}}""".formatted(cost))
                .json()
                .get("id")
                .asLong();
    }

    private Money bill(String on, long reading) {
        LocalDate day = today(on);
        town.read("G", on, reading);
        return runs.issue(BillRunRequest.all(day), Progress.NONE).total();
    }
}
