package org.ratebook.office.supply.pages;

import org.junit.jupiter.api.Test;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.BrowserTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class SupplyBrowserTest extends BrowserTest {

    @Autowired
    Town town;

    @Test
    void aManagerAdoptsAPriceCurtailsAndGrantsFromTheFund() {
        today("2024-03-25");
        town.account("1001");
        signIn(Role.MANAGER);

        open("/worksheets/new/vernon-gas/commodity");
        fill("Source, row 1", "Monthly index");
        fill("Quantity (therms), row 1", "50000");
        fill("Price ($/therm), row 1", "0.40");
        fill("Transport to the SoCalGas Citygate", "1500");
        check("worksheet-form");
        press("Work it out");
        check("worksheet");
        press("Adopt the value");
        expect("Adopted 0.43");

        open("/curtailments");
        choose("Book", "needles-electric");
        fill("Reason", "A line is down");
        fill("Supply for each day", "0");
        press("Share out the supply");
        check("curtailment");
        choose("Told by", "phone");
        press("Record notice");
        expect("Recorded 1 notice");

        open("/funds");
        fill("Gross receipts", "400000");
        press("Contribute");
        expect("Contributed $8,000.00");
        check("fund");
        press("Record a request");
        choose("Kind of requester", "Qualified developer");
        fill("Name", "Shoreline Homes");
        fill("Project", "Move the main");
        fill("Time frame", "This year");
        fill("Amount asked", "9000");
        press("Record the request");
        expect("at most $8,000.00");
        check("fund-request");
    }
}
