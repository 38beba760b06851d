package org.ratebook.office.studio.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.platform.Role;
import org.ratebook.office.studio.StudioTown;
import org.ratebook.office.testing.BrowserTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class StudioBrowserTest extends BrowserTest {
    @Autowired
    Town town;

    @Test
    void aProposalGoesFromDraftToAdoption() {
        today("2024-02-05");
        importText("values", StudioTown.VALUES);
        StudioTown history = new StudioTown(town, office().get(BillRuns.class));
        history.billTwoHomesAndAShop();
        signIn(Role.MANAGER);

        open("/studio/drafts");
        choose("Book", "needles-electric");
        fill("Name of the proposal", "Rates for March");
        press("Copy to a draft");
        fill("Change from the present prices", "5");
        press("Scale");
        fill("Rate One, Residential, Customer charge", "twelve");
        press("Save prices");
        expect("Rate One, Residential, Customer charge:");
        fill("Rate One, Residential, Customer charge", "12.00");
        press("Save prices");
        expect("+20.00%");
        check("studio-prices");

        press("Report");
        press("Price history");
        // 5% more is $325.50, and each of two homes pays $1.50 more again.
        expect("from $310.00 to $328.50");
        fill("Revenue wanted", "341");
        press("Solve");
        expect("A change of +10.00% meets the target");
        check("studio-report");

        press("Check and adopt");
        fill("Resolution number", "24-07");
        fill("Effective date", "2024-02-01");
        check("studio-adoption");
        press("Adopt these prices");
        expect("The new prices are adopted.");

        town.read("M1001", "2024-03-01", 1000);
        // $11 and 500 kWh at 11 cents, and a tenth in tax.
        assertThat(history.bill("2024-03-02")).isEqualTo(Money.of("72.60"));

        open("/studio/cheapest");
        choose("Book", "needles-electric");
        press("Find the cheapest");
        check("studio-cheapest");
        importText("other-bills", "account,to,total\n1001,2024-02-01,66.00\n1002,2024-02-01,120.99\n");
        open("/studio/parallel-run");
        check("studio-parallel-run");
    }
}
