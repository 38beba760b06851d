package org.ratebook.office.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.office.platform.Role;
import org.ratebook.office.tariffs.TariffLibrary;

/** Needles' book, changed so that a senior has 30 days to pay and no establishment fee. */
class ServiceInputsTest extends BillingTest {
    @BeforeEach
    void adoptTermsForSeniors() {
        TariffLibrary library = office().get(TariffLibrary.class);
        Map<String, String> files =
                new HashMap<>(library.files("needles-electric").files());
        files.replaceAll((name, text) -> text.replace(
                        "      - {after: 19 days, clause: Section 4.2.1}",
                        "      - {when: senior, after: 30 days, clause: Seniors}\n      - {after: 19 days, clause: Section 4.2.1}")
                .replace("when: not removed-without-notice\n", "when: not removed-without-notice and not senior\n")
                .replace(
                        "  connected-load-hp: {label",
                        "  senior: {label: A senior, type: boolean, default: false}\n  connected-load-hp: {label"));
        library.adopt(BookFiles.of(files), "Resolution 1");
        importText("values", "book,name,from,value\nneedles-electric,establishment-fee,2023-01-01,30\n");
    }

    @Test
    void aServicesOwnInputsSetItsDueDateItsStatementsAndItsFee() {
        town.service("1").input("senior", "yes").movedIn();
        town.service("2").movedIn();
        assertThat(List.of(balance("1"), balance("2"))).containsExactly("0.00", "30.00");
        town.read("M1", "2024-02-01", 100);
        town.read("M2", "2024-02-01", 100);
        run("2024-02-01");

        assertThat(lastBill("1").due()).isEqualTo("2024-03-02");
        assertThat(lastBill("2").due()).isEqualTo("2024-02-20");
        assertThat(as(Role.CLERK).get("/bills/" + lastBill("1").id()).text())
                .contains("Please pay by March 2, 2024. After");
    }

    @Test
    void theMoveInPageAsksOnceAndKeepsTheAnswerWithTheService() {
        assertThat(as(Role.CLERK).get("/move-in/needles-electric/rate-one").body())
                .contains("inputs.senior")
                .doesNotContain("feeInputs.senior");
    }
}
