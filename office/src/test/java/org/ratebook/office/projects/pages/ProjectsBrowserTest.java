package org.ratebook.office.projects.pages;

import org.junit.jupiter.api.Test;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.BrowserTest;

class ProjectsBrowserTest extends BrowserTest {
    @Test
    void aManagerTakesAnExtensionFromQuoteToSettlement() {
        today("2025-03-03");
        signIn(Role.MANAGER);
        quoteTooMuch();
        press("Revise");
        fill("Cost of the work", "12,000");
        press("Make the quote");
        expect("$3,222.50");

        press("Record the contract");
        expect("$3,222.50 of the $3,222.50 payable beforehand is unpaid");
        choose("Method", PaymentMethod.CHECK);
        press("Take payment");
        press("Start the work");
        check("project-started");
        for (int inspection = 0; inspection < 3; inspection++) {
            press("Record step");
        }
        press("Complete the work");
        press("Settle");
        expect("Final price");
        check("project-settled");

        open("/projects");
        expect("Apr 2, 2025");
        check("projects");
        assertAuditClean();
    }

    private void quoteTooMuch() {
        open("/projects");
        press("New quote");
        choose("Book", "needles-electric");
        press("Show its works");
        check("project-kinds");
        press("Footage basis");
        fill("Name", "Pat Invented");
        choose("Class", "residential");
        fill("Address of the work", "7 Mill Road");
        fill("Cost of the work", "16000");
        fill("Length of the extension", "1000");
        fill("Length of the new underground service line", "200");
        check("project-form");
        press("Make the quote");
        expect("A test is failed: The estimated cost is at most $15,000");
        check("project-failed");
    }
}
