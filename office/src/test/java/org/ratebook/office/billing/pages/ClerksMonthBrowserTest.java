package org.ratebook.office.billing.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.ratebook.office.billing.BillingTest;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.BrowserTest;
import org.ratebook.office.testing.Reply;

/** One home on Island Energy's GS-2, from moving in to moving out, by the pages alone. */
class ClerksMonthBrowserTest extends BrowserTest {
    @Test
    void aClerkTakesACustomerFromMoveInThroughABillAndAPaymentToMoveOut() {
        importText("values", BillingTest.VALUES);
        today("2024-01-01");
        signIn(Role.CLERK);
        moveIn();

        today("2024-02-02");
        importAndReviewARead();
        runTheCycle();
        readTheBill();
        pay();

        today("2024-02-11");
        moveOut();
        assertAuditClean();
    }

    private void moveIn() {
        open("/move-in");
        page.getByText("GS-2, Metered Residential").click();
        fill("Name", "José Muñoz");
        fill("Service address", "12 Acacia Street");
        fill("Account number", "00731");
        fill("Meter number", "G731");
        fill("Opening reading", "4000");
        check("month-move-in");
        press("Move in");
        expect("Service establishment charge");
    }

    private void importAndReviewARead() {
        open("/imports?kind=reads");
        field("File")
                .setInputFiles(new FilePayload(
                        "route.csv",
                        "text/csv",
                        "meter,date,reading\nG731,2024-02-01,1400\n".getBytes(StandardCharsets.UTF_8)));
        press("Import");
        expect("Added");
        open("/");
        check("month-home");
        press("Reads to review");
        press("Review");
        expect("Backward read");
        fill("Reading on Feb 1, 2024", "4100");
        check("month-review");
        press("Correct");
        expect("Nothing waits for review");
    }

    private void runTheCycle() {
        open("/");
        press("Cycles to bill");
        check("month-runs");
        press("Preview cycle 1");
        // 31 days at 0.15, and 100 therms at 1.2258 and at 0.50.
        expect("$177.23");
        check("month-preview");
        press("Issue bills");
        expect("Issued 1 bill for $177.23");
        check("month-run");
        press("Bills issued");
        page.getByText(Pattern.compile("^Bill \\d+$")).click();
    }

    private void readTheBill() {
        // Schedule SE adds $15 for the establishment.
        expect("$192.23");
        check("month-bill");
        assertThat(Reply.pdfText(page.request().get(page.url() + "/pdf").body()))
                .contains(
                        "Opening bill",
                        "José Muñoz",
                        "Service establishment charge",
                        "4000 4100",
                        "GS-2, rates",
                        "Please pay by February 22, 2024",
                        "Amount due $192.23");
        press("Why this amount?");
        expect("It agrees to the cent");
        check("month-explanation");
    }

    private void pay() {
        open("/accounts/00731");
        press("Take a payment");
        fill("Opening cash", "100");
        press("Open my drawer");
        fill("Amount", "192.23");
        choose("Method", "check");
        press("Take payment");
        expect("$192.23");
    }

    private void moveOut() {
        open("/accounts/00731");
        press("Move out");
        fill("Final reading of G731", "4110");
        fill("Forwarding address", "PO Box 9, Elsewhere");
        press("Move out");
        open("/");
        press("Closing bills to issue");
        check("month-not-billed");
        press("Bills");
        check("month-bills");
        press("Bill now");
        // 10 days at 0.15, and 10 therms at 1.2258 and at January's pass-through.
        expect("Closing bill");
        expect("Total balance$18.76");
        expect("PO Box 9, Elsewhere");
    }
}
