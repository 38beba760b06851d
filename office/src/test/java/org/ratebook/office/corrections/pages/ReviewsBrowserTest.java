package org.ratebook.office.corrections.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.testing.BilledTownTest;
import org.ratebook.office.testing.BrowserTest;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

/** A high bill is disputed, the meter is tested, the bills are corrected, and a shop is moved to its right schedule. */
class ReviewsBrowserTest extends BrowserTest {
    @Autowired
    Town town;

    @Autowired
    BillRuns runs;

    @Test
    void aManagerTakesAHighBillFromTheDisputeToTheRefund() throws IOException {
        importText("values", BilledTownTest.values());
        town.service("1").name("Ada Invented").book("island-energy-gas", "gs-1").imported();
        for (int month = 1; month <= 7; month++) {
            LocalDate read = today("2024-0" + (month + 1) + "-01");
            town.read("M1", read.toString(), 110L * month);
            runs.issue(BillRunRequest.all(read), Progress.NONE);
        }
        today("2024-08-12");
        signIn(Role.MANAGER);
        dispute();
        testTheMeter();
        correct();
        transfer();
        open("/accounts/1/timeline");
        expect("Dispute taken to the utility for a review");
        check("reviews-timeline");
        assertAuditClean();
    }

    private void dispute() throws IOException {
        open("/accounts/1/disputes");
        fill("What the customer says is wrong", "We were away for most of July.");
        check("dispute-new");
        press("Open the dispute");
        fill("Explanation", "The reading agrees with the meter.");
        press("Record the finding");
        keepLetter("Answer letter", "dispute", "You may take the dispute to the utility for a review");
        fill("Why the customer disagrees", "Then the meter is wrong.");
        press("Record the appeal");
        expect("must be in writing");
        field("It came in writing").check();
        press("Record the appeal");
        expect("Aug 26, 2024");
        String dispute = page.url();
        choose("Method", PaymentMethod.CHECK);
        press("Take payment");
        page.navigate(dispute);
        expect("Held in trust");
        check("dispute");
        open("/disputes");
        check("disputes");
    }

    private void testTheMeter() throws IOException {
        open("/accounts/1/corrections");
        press("Test the meter");
        check("meter-check-new");
        press("Record the request");
        check("meter-check");
        fill("Error", "10");
        press("Record the result");
        keepLetter("Letter", "meter-check", "The meter is 10% fast");
        open("/meter-checks");
        check("meter-checks");
        press("Meter test 1");
    }

    /** Five whole months at $20, and the 18 days from February 12 of that month's 29. */
    private void correct() throws IOException {
        press("Correct the bills");
        check("correction-new");
        press("Preview");
        expect("-$112.41");
        check("correction");
        press("Post the correction");
        keepLetter("Letter", "correction", "Credited to your account $112.41");
        open("/accounts/1/corrections");
        check("corrections-tab");
        press("Correct bills");
        fill("Multiply the use by", "0.5");
        fill("What went wrong", "The multiplier was 2.");
        check("correction-billing");
        press("Preview");
        expect("already covers 171 days");
    }

    private void transfer() throws IOException {
        open("/schedule-changes");
        press("Check every service now");
        open("/schedule-changes");
        check("schedule-changes");
        press("Change 1");
        check("schedule-change");
        press("Move to gs-2");
        check("schedule-transfer");
        press("Make the change");
        keepLetter("Letter", "schedule-change", "GS-2, Metered Residential");
        open("/accounts/1/schedules");
        check("schedules-tab");
    }

    /** Letters are kept beside the screenshots, to be looked at. */
    private void keepLetter(String link, String name, String says) throws IOException {
        String address = (String) page.getByRole(AriaRole.LINK)
                .filter(new Locator.FilterOptions().setHasText(link))
                .last()
                .evaluate("link => link.href");
        byte[] pdf = page.request().get(address).body();
        Files.write(Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".pdf"), pdf);
        assertThat(Reply.pdfText(pdf)).contains(says);
    }
}
