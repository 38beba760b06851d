package org.ratebook.office.metering.pages;

import org.junit.jupiter.api.Test;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.BrowserTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class MeteringBrowserTest extends BrowserTest {
    @Autowired
    Town town;

    @Test
    void aClerkMovesACustomerInReadsTheRouteReviewsAReadAndExchangesTheMeter() {
        today("2024-02-05");
        signIn(Role.CLERK);
        open("/move-in");
        page.locator("a[href$='/island-energy-gas/gs-2']").click();
        fill("Name", "José Muñoz");
        fill("Account number", "1001");
        fill("Service address", "12 Elm Street");
        fill("First day", "2024-01-05");
        fill("Cycle", 31);
        fill("Meter number", "G1");
        fill("Opening reading", 4500);
        press("Move in");
        expect("Give a read day from 1 to 28");
        check("accounts/move-in-refused");
        fill("Cycle", 5);
        press("Move in");
        expect("12 Elm Street, meter G1");
        importText(
                "usage-history",
                "meter,from,to,usage\nG1,2023-10-05,2023-11-05,31\nG1,2023-11-05,2023-12-05,48\nG1,2023-12-05,2024-01-05,66\n");

        town.service("1002").book("needles-electric", "rate-two").cycle(5).imported();
        open("/route-sheets?cycle=5&date=2024-02-05");
        fill("Reading of meter G1", 5470);
        check("metering/route-sheet");
        press("Enter reads");
        expect("To review: 1");
        open("/reviews");
        press("Review");
        check("metering/review");
        fill("Reading on Feb 5, 2024", 4570);
        press("Correct");
        expect("Nothing waits for review");

        open("/accounts/1001");
        check("accounts/overview");
        press("Reads");
        check("metering/reads");
        press("Usage");
        press("Details");
        check("accounts/details");
        press("Overview");
        press("12 Elm Street, meter G1");
        check("accounts/service");
        press("Exchange or correct");
        fill("Last reading of G1", 4570);
        fill("Meter number", "G2");
        fill("Opening reading", 0);
        press("Exchange");
        expect("Meter exchanged");
    }
}
