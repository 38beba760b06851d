package org.ratebook.office.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.office.platform.Role;
import org.ratebook.office.studio.files.ProposedValues;
import org.ratebook.office.tariffs.Adoption;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.beans.factory.annotation.Autowired;

class AdoptionTest extends StudioTest {
    private static final String SMALL = "schedules/small.yaml";

    @Autowired
    TariffLibrary library;

    @Test
    void adoptedPricesStartOnTheirDateAndIssuedBillsStayAsTheyWere() {
        history.shop("3001").imported();
        town.read("M3001", "2024-02-01", 1000);
        history.bill("2024-02-02");
        String issued = exportText("bills");
        String draft = draft("victorville-electric");
        api(draft, "/scale", "{\"percent\": \"10\"}");

        assertThat(adopt(draft, "2024-02-16").text()).contains("The new prices are adopted.", "Resolution 24-07");

        assertThat(library.files("victorville-electric").files().get(SMALL))
                .contains(
                        "price: {2022-07-01: 16.29, 2023-01-01: 17.30, 2024-02-16: 19.03}\n        category: customer\n        clause: Small, part C");
        assertThat(exportText("bills")).isEqualTo(issued);
        town.read("M3001", "2024-03-01", 3900);
        // 15 days of 29 at the old prices, 8.95 + 240.65, and 14 at the new, 9.19 + 247.06; then 14.42 and 0.87.
        assertThat(history.bill("2024-03-02")).isEqualTo(Money.of("521.14"));
        assertAuditClean();
    }

    @Test
    void aPriceThatHadNoDateGoesOnGoverningEarlierDays() {
        town.service("4001").book("island-energy-gas", "gs-2").imported();
        town.read("M4001", "2024-02-01", 100);
        town.read("M4001", "2024-03-01", 200);
        String draft = draft("island-energy-gas");
        api(draft, "/prices", "{\"prices\": {\"gs-2/Delivery\": \"1.30\"}}");

        adopt(draft, "2024-02-01");

        // January is 4.65 + 122.58 + 50.00, and February 4.35 + 130.00 + 70.00.
        assertThat(history.bill("2024-03-02")).isEqualTo(Money.of("381.58"));
    }

    @Test
    void aProposedValueIsSuppliedFromTheEffectiveDateEvenABackdatedOneLeavingBillsProvable() {
        history.billTwoHomesAndAShop();
        String draft = draft("needles-electric");
        api(draft, "/prices", "{\"prices\": {\"rate-one/Energy\": \"0.20\"}}");

        assertThat(adopt(draft, "2022-12-31").text()).contains("already has a price from 2023-01-01");
        assertThat(adopt(draft, "2024-01-01").text()).contains("left alone: 3 bills");

        town.read("M1001", "2024-03-01", 1000);
        assertThat(history.bill("2024-03-02")).isEqualTo(Money.of("121.00"));
        assertAuditClean();
    }

    @Test
    void anUploadedChargeCostsNothingBeforeTheEffectiveDate() {
        String draft = draft("victorville-electric");
        upload(
                draft,
                SMALL,
                "    riders:",
                "      - {name: Wildfire fund, per: month, price: 2.00, clause: Part D} # new\n    riders:");
        assertThat(as(Role.CLERK).get(draft + "/adoption").text()).contains("More than prices has changed in " + SMALL);

        adopt(draft, "2024-07-01");

        assertThat(library.files("victorville-electric").files().get(SMALL))
                .contains("price: {1900-01-01: 0, 2024-07-01: 2.00}, clause: Part D} # new");
    }

    @Test
    void adoptionTakesAManagerAResolutionADateAndTheDraftThatWasSeen() {
        String draft = draft("island-energy-gas");
        assertThat(adopt(draft, "2027-01-01").text()).contains("changes no price");
        api(draft, "/scale", "{\"percent\": \"3\"}");

        assertThat(api(draft, "/adopt", "{\"resolution\": \"1\", \"effective\": \"2027-01-01\"}")
                        .status())
                .isEqualTo(403);
        assertThat(as(Role.MANAGER)
                        .post(draft + "/adoption", "effective", "2027-01-01")
                        .status())
                .isEqualTo(422);
        assertThat(adopt(draft, "").status()).isEqualTo(422);
        assertThat(as(Role.MANAGER)
                        .post(draft + "/adoption", "resolution", "1", "effective", "2027-01-01", "revision", "1")
                        .text())
                .contains("changed since you opened it");
        assertThat(library.adoptions("island-energy-gas")).isEmpty();
    }

    @Test
    void aDraftOutlivesANewVersionThatChangesOnlyTheIndexOfClauses() {
        String draft = draft("island-energy-gas");
        api(draft, "/scale", "{\"percent\": \"3\"}");
        var files = new HashMap<>(library.files("island-energy-gas").files());
        files.merge("coverage.yaml", "# Revised.\n", String::concat);
        library.adopt(BookFiles.of(files), "An upgrade");

        adopt(draft, "2027-01-01");

        assertThat(library.adoptions("island-energy-gas"))
                .extracting(Adoption::authority)
                .containsExactly("Resolution 24-07, effective 2027-01-01", "An upgrade");
    }

    @Test
    void ofTwoDraftsOfOneBookOnlyOneIsAdoptedAndOnlyOnce() {
        String first = draft("island-energy-gas");
        String second = draft("island-energy-gas");
        api(first, "/scale", "{\"percent\": \"3\"}");
        api(second, "/scale", "{\"percent\": \"4\"}");

        adopt(first, "2027-01-01");

        assertThat(adopt(second, "2027-01-01").text()).contains("The book has changed");
        assertThat(api(first, "/scale", "{\"percent\": \"9\"}").body()).contains("adopted by resolution 24-07");
        assertThat(library.adoptions("island-energy-gas"))
                .extracting(Adoption::authority)
                .containsExactly("Resolution 24-07, effective 2027-01-01");
    }

    @Test
    void aPricePutBackGetsItsHistoryBack() {
        String draft = draft("victorville-electric");
        api(draft, "/scale", "{\"percent\": \"10\"}");
        assertThat(files(draft).get(SMALL)).contains("price: 19.03\n", "price: 0.96\n", "price: 0.17647\n");

        api(draft, "/scale", "{\"percent\": \"0\"}");

        assertThat(files(draft)).isEqualTo(library.files("victorville-electric").files());
    }

    @Test
    void theCheckFindsAMisplacedPointADroppedChargeAndStepsThatOneDateWouldLose() {
        String draft = draft("victorville-electric");
        api(draft, "/scale", "{\"percent\": \"10\", \"schedule\": \"medium\"}");
        api(draft, "/prices", "{\"prices\": {\"small/Customer charge\": \"173.00\"}}");
        upload(draft, SMALL, "name: Summer energy", "name: Hot months");
        upload(draft, SMALL, "0.16043}", "0.16043, 2027-01-01: 0.17, 2028-01-01: 0.18}");

        assertThat(as(Role.CLERK).get(draft + "/adoption").text())
                .contains(
                        "Customer charge moves by +900.00%",
                        "small/Summer energy: the draft has dropped", "small/Winter energy: it has several new steps");
        assertThat(adopt(draft, "2027-01-01").status()).isEqualTo(422);
    }

    @Test
    void aBadUploadOrPriceIsRefusedAndTheDraftKept() {
        String draft = draft("needles-electric");
        Map<String, String> before = files(draft);

        assertThat(upload(draft, "book.yaml", "per: kwh, price: rate-one", "per: kwh, prise: rate-one")
                        .text())
                .contains("book.yaml, line ");
        assertThat(upload(draft, "book.yaml", "id: needles-electric", "id: other")
                        .text())
                .contains("Keep the id 'needles-electric'");
        assertThat(as(Role.CLERK)
                        .upload(draft + "/files", "notes.yaml", "a: b".getBytes(StandardCharsets.UTF_8))
                        .text())
                .contains("no file of this name");
        assertThat(as(Role.CLERK)
                        .upload(
                                draft + "/files",
                                ProposedValues.FILE,
                                "name,value\ntax-precent,3\n".getBytes(StandardCharsets.UTF_8))
                        .text())
                .contains("tax-percent");
        assertThat(api(draft, "/prices", "{\"prices\": {\"rate-one/Energy\": \"-1\"}}")
                        .body())
                .contains("Rate One energy price");
        assertThat(api(draft, "/prices", "{\"prices\": {\"rate-one/Enrgy\": \"1\"}}")
                        .body())
                .contains("rate-one/Energy");
        assertThat(files(draft)).isEqualTo(before);
    }
}
