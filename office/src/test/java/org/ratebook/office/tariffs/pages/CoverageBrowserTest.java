package org.ratebook.office.tariffs.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.BrowserTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class CoverageBrowserTest extends BrowserTest {
    @Autowired
    Town town;

    @Test
    void aClerkFindsAClauseThatIsLeftToStaffAndRecordsADecisionUnderIt() {
        today("2024-03-01");
        town.service("1001")
                .book("victorville-gas", "commercial")
                .accountClass(AccountClass.COMMERCIAL)
                .input("meter-factor", "100")
                .imported();
        signIn(Role.CLERK);

        open("/books/victorville-gas");
        press("Coverage");
        expect("rules.deposit");
        check("coverage");
        press("Decision");
        expect("Clauses marked decision");
        assertThat(page.content()).contains("Rule 19.D").doesNotContain("rules.deposit");

        open("/accounts/1001/timeline");
        press("Staff decisions");
        page.getByLabel("Clause").selectOption("Rule 19.D");
        fill("What was decided", "The meters go in the north alley");
        fill("Why, and on whose authority", "It is open to all four tenants; the field supervisor");
        press("Record the decision");
        expect("The decision is recorded.");
        check("staff-decisions");
    }
}
