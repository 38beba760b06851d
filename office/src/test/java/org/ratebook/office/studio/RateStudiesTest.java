package org.ratebook.office.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.ratebook.office.billing.BillCancellations;
import org.ratebook.office.platform.Role;
import org.ratebook.office.studio.files.ProposedValues;
import org.ratebook.office.testing.Reply;
import tools.jackson.databind.JsonNode;

class RateStudiesTest extends StudioTest {
    @Test
    void aDraftOfABookThatHasOnlyValuesIsPricedByClassAndCharge() {
        history.billTwoHomesAndAShop();
        String draft = draft("needles-electric");
        assertThat(amounts(study(draft))).isEqualTo("341.00 341.00");

        api(draft, "/scale", "{\"percent\": \"20\"}");
        api(draft, "/scale", "{\"percent\": \"5\"}");
        JsonNode study = study(draft);

        // $10.50 and 10.5 cents make 63.00 and 115.50; $21 and 12.6 cents make 147.00. The tax stays a tenth.
        assertThat(amounts(study.get("revenue"))).isEqualTo("310.00 325.50");
        assertThat(sums(study.get("classes"))).containsExactly("Residential 187.00 196.35", "Commercial 154.00 161.70");
        assertThat(sums(study.get("charges")))
                .containsExactly(
                        "Energy 270.00 283.50",
                        "Customer charge 40.00 42.00",
                        "Tax (collected for others) 31.00 32.55");
        assertThat(sums(study.get("chargesByClass").get("Commercial"))).startsWith("Energy 120.00 126.00");
        assertThat(study.get("mostByAmount").findValuesAsString("change")).containsExactly("7.70", "6.05", "3.30");
        assertThat(as(Role.AUDITOR).get(draft + "/accounts.csv").body())
                .contains("1002,", "residential,1,121.00,127.05,6.05,5.00", "'=Corner Shop");
    }

    @Test
    void historyIsPricedAtPresentAndProposedPricesWhateverItsDate() {
        history.shop("3001").start("2022-11-01").imported();
        town.read("M3001", "2022-12-01", 1000);
        history.bill("2022-12-02");
        String draft = draft("victorville-electric");
        api(draft, "/scale", "{\"percent\": \"10\"}");

        JsonNode study = study(draft);

        // 19.03 + 1,000 kWh at 0.17647 is 195.50; then 2.85% is 5.57, and the state's 0.30.
        assertThat(amounts(study)).isEqualTo("183.10 201.37");
        assertThat(study.get("billed").asString()).isEqualTo("172.42");
    }

    @Test
    void eachMonthKeepsItsOwnCostOfGasAndACancelledBillIsLeftOut() {
        town.service("4001").book("island-energy-gas", "gs-2").imported();
        town.read("M4001", "2024-02-01", 100);
        town.read("M4001", "2024-03-01", 200);
        history.bill("2024-03-02");
        String draft = draft("island-energy-gas");
        api(draft, "/prices", "{\"prices\": {\"gs-2/Delivery\": \"1.30\"}}");

        assertThat(sums(study(draft).get("charges")))
                .containsExactly(
                        "Delivery 245.16 260.00",
                        "Energy cost pass-through 120.00 120.00",
                        "Basic service fee 9.00 9.00");

        office().get(BillCancellations.class)
                .cancel(
                        jdbc.sql("select max(id) from bill").query(Long.class).single(),
                        LocalDate.parse("2024-03-04"),
                        "Misread");
        assertThat(amounts(study(draft))).isEqualTo("177.23 184.65");
    }

    @Test
    void solvingFindsThePercentageAndGivesTheDraftItsPrices() {
        history.billTwoHomesAndAShop();
        String draft = draft("needles-electric");

        Reply solved = as(Role.CLERK)
                .post(
                        draft + "/solve",
                        "revenue",
                        "$341.00",
                        "from",
                        "2024-01-01",
                        "to",
                        "2024-02-01",
                        "categories",
                        "energy");

        // $31 on $270 of energy is 11.48%: 55.74 + 111.48 + 133.78, and $40 of customer charges. 11.47% falls 3 cents
        // short.
        assertThat(solved.text()).contains("A change of +11.48% meets the target", "from $310.00 to $341.00");
        assertThat(files(draft).get(ProposedValues.FILE).lines())
                .containsExactly("name,value", "rate-one.energy-price,0.11148", "rate-two.energy-price,0.13378");
    }

    @Test
    void aTargetOutOfReachIsRefusedWithWhatCanBeReached() {
        history.billTwoHomesAndAShop();
        String draft = draft("needles-electric");

        assertThat(as(Role.CLERK)
                        .post(
                                draft + "/solve",
                                "revenue",
                                "31",
                                "from",
                                "2024-01-01",
                                "to",
                                "2024-02-01",
                                "categories",
                                "energy")
                        .text())
                .contains("between $67.00 and $1,660.00");
        assertThat(files(draft)).doesNotContainKey(ProposedValues.FILE);
    }

    @Test
    void theCouncilsReportNamesNobodyAndIsWithheldOnceTheDraftChanges() {
        history.billTwoHomesAndAShop();
        String draft = draft("needles-electric");
        api(draft, "/scale", "{\"percent\": \"5\"}");
        study(draft);

        assertThat(as(Role.AUDITOR).get(draft + "/report.pdf").text())
                .contains("$325.50", "Prices that change", "0.105")
                .doesNotContain("Muñoz", "1001");
        assertThat(as(Role.AUDITOR).get(draft + "/report.pdf?names=true").text())
                .contains("<b>Muñoz</b>");

        api(draft, "/scale", "{\"percent\": \"6\"}");
        assertThat(as(Role.AUDITOR).get(draft + "/report").text()).contains("out of date");
        assertThat(as(Role.AUDITOR).get("/api/v1" + draft + "/report.pdf").status())
                .isEqualTo(422);
    }

    @Test
    void billsThatTheDraftCannotPriceAreCountedAndLeftOutOfBothSides() {
        history.billTwoHomesAndAShop();
        String draft = draft("needles-electric");
        upload(draft, "book.yaml", "price: rate-two.energy-price", "price: after-hours-fee");

        JsonNode study = study(draft);

        assertThat(amounts(study)).isEqualTo("187.00 187.00");
        assertThat(study.get("warnings").get(0).asString())
                .startsWith("1 bill left out")
                .contains("after-hours-fee");
    }
}
