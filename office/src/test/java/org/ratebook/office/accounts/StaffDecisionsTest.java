package org.ratebook.office.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class StaffDecisionsTest extends OfficeTest {
    private static final String PAGE = "/accounts/1001/decisions";
    private static final String API = "/api/v1" + PAGE;

    @Autowired
    Town town;

    @BeforeEach
    void openAShop() {
        today("2024-03-01");
        town.service("1001")
                .book("victorville-electric", "small")
                .accountClass(AccountClass.COMMERCIAL)
                .imported();
    }

    @Test
    void aDecisionIsKeptAsTextWithItsClauseAndShowsOnTheTimeline() {
        as(Role.CLERK)
                .post(
                        PAGE,
                        "book",
                        "victorville-electric",
                        "clause",
                        "Rule 2.H",
                        "date",
                        "2024-02-20",
                        "decision",
                        "Fit a <b>filter</b>",
                        "reason",
                        "The engineer measured harmonics");

        assertThat(as(Role.AUDITOR).get(PAGE).text())
                .contains("Rule 2.H", "Fit a <b>filter</b>", "The engineer measured harmonics")
                .doesNotContain("Record the decision");
        assertThat(as(Role.CLERK).get("/accounts/1001/timeline").text()).contains("Decision under Rule 2.H");
        assertThat(as(Role.CLERK).get(API).json().at("/items/0/decidedOn").stringValue())
                .isEqualTo("2024-02-20");
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, Rule 2.H, 2024-03-01, Yes, 200, recordedBy",
        "victorville-electric, Rule 7.B, 2024-03-01, Yes, 422, is not a clause whose decisions are recorded here",
        "victorville-gas, Rule 2.H, 2024-03-01, Yes, 422, is not served under",
        "victorville-electric, Rule 2.H, 2024-03-02, Yes, 422, is in the future",
        "victorville-electric, Rule 2.H, 2024-03-01, ' ', 422, decision"
    })
    void onlyAPastDecisionUnderAClauseThatTheAccountsBookLeavesToStaffIsTaken(
            String book, String clause, String on, String decision, int status, String says) {
        Reply reply = as(Role.CLERK).postJson(API, """
                {"book": "%s", "clause": "%s", "date": "%s", "decision": "%s", "reason": "Asked for"}
                """.formatted(book, clause, on, decision));

        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.body()).contains(says);
        assertThat(as(Role.CLERK).get(API).json().get("items")).hasSize(status == 200 ? 1 : 0);
    }
}
