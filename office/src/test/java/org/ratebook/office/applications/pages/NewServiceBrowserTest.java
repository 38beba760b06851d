package org.ratebook.office.applications.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.BrowserTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class NewServiceBrowserTest extends BrowserTest {

    @Autowired
    Town town;

    @Test
    void anApplicantGoesFromTheFormThroughAPaidExtensionToAFirstBill() {
        today("2025-03-03");
        signIn(Role.MANAGER);
        apply();
        String application = URI.create(page.url()).getPath();
        press("Choose Small Commercial and Industrial, without time of use");
        press("Approve");
        expect("$600.00 is still to be paid");
        press("Quote an extension");
        press("Service extension");
        fill("Installed cost of the service facilities", "4200");
        press("Make the quote");
        open(application);
        check("application-approved");

        press("The deposit is given, $600.00");
        choose("Method", "check");
        press("Take deposit");
        open(application);
        press("The service charge is paid, $39.00");
        fill("Amount", "39");
        choose("Method", "check");
        press("Take payment");
        open(application);
        for (String step : List.of("signature", "inspection")) {
            choose("Step", step);
            fill("What was seen", "On file");
            press("Confirm");
        }
        assertThat(page.locator("main").innerText()).contains("$4,200.00").doesNotContain("Order the connection");
        buildTheExtension();
        open(application);
        press("Order the connection");

        today("2025-03-10");
        page.reload();
        fill("Meter number", "E-77");
        fill("Opening reading", "0");
        press("Complete order");
        open(application);
        expect("Connected");

        today("2025-04-10");
        town.read("E-77", "2025-04-10", 1000);
        open("/bill-runs");
        press("Preview");
        press("Issue bills");
        // Small, winter: 17.30 + 1,000 x 0.16043 = 177.73; 2.85% of that is 5.07; the state's surcharge is 0.30.
        expect("Issued 1 bill for $183.10");
        open(application);
        page.locator("main a[href^='/accounts/']").first().click();
        expect("$183.10");
        check("first-bill");
        assertAuditClean();
    }

    private void buildTheExtension() {
        press("Service extension is paid for and built");
        press("Record the contract");
        choose("Method", "check");
        press("Take payment");
        press("Start the work");
        press("Complete the work");
        press("Record step");
        press("Settle");
        expect("Final price");
    }

    private void apply() {
        open("/applications");
        press("Victorville electric service");
        fill("Legal name", "Runway Coffee");
        choose("Class", "commercial");
        fill("Service address", "12 Hangar Way");
        fill("Service is wanted on", "2025-03-10");
        fill("Purpose of the service", "A coffee shop");
        choose("The applicant is", "tenant");
        field("The service is new, or its load or equipment changes").check();
        fill("Highest demand expected in a month (kW)", "15");
        fill("Average use expected in a month (kWh)", "1000");
        choose("Voltage", "120/240");
        fill("Connected load (kVA)", "20");
        fill("Main switch (A)", "200");
        fill("Rating of the service conductors or pull section if lower (A)", "200");
        fill("Highest monthly bill", "300");
        check("application-form");
        press("Take the application");
        expect("Deposit to ask");
        check("application");
    }
}
