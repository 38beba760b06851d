package org.ratebook.office.portal.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.collections.CloseOfDay;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.settings.OfficeSettings;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.portal.Customers;
import org.ratebook.office.testing.BrowserTest;
import org.springframework.beans.factory.annotation.Autowired;

/** The portal on a small phone: every page passes axe and fits the width. */
class PhoneBrowserTest extends BrowserTest {
    private static final int WIDTH = 360;

    @Autowired
    Customers customers;

    private Customers.Home home;

    @BeforeEach
    void aHomeAndAPhone() {
        importText("values", Customers.VALUES);
        today("2024-03-04");
        customers.offerBankDebit();
        customers.settings.set(OfficeSettings.PHONE, "(760) 555-0100");
        home = customers.home("1001");
        office().get(CloseOfDay.class).through(clock.today(), Progress.NONE);
        page.setViewportSize(WIDTH, 700);
    }

    private void look(String name) {
        check("portal/" + name);
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .as("width of %s", name)
                .isLessThanOrEqualTo(WIDTH);
    }

    private void tap(String start) {
        page.locator("main a")
                .filter(new Locator.FilterOptions().setHasText(start))
                .first()
                .click();
        page.waitForLoadState();
    }

    private void tab(String name) {
        page.locator("nav").getByText(name).click();
        page.waitForLoadState();
    }

    @Test
    void aVisitorEstimatesABill() {
        open("/portal");
        look("sign-in");
        tap("Forgot your password?");
        look("forgot");
        fill("E-mail address", "ann@example.org");
        press("Send the e-mail");
        look("reset");
        open("/portal/rates");
        look("rates");
        page.locator("a[href$='/rate-one']").click();
        page.locator("[name='answer.kwh']").fill("500");
        press("Estimate");
        expect("$70.00");
        look("estimate");
    }

    @Test
    void aCustomerSignsUpUnderstandsTheBillAndAsksForHelp() {
        open("/portal");
        tap("Sign up");
        look("sign-up");
        fill("Account number", "1001");
        fill("Sign-up code", customers.codeOn(home.february()));
        fill("E-mail address", "ann@example.org");
        fill("Choose a password", Customers.PASSWORD);
        fill("Type it again", Customers.PASSWORD);
        press("Sign up");
        expect("past due");
        look("home");

        readTheBill();
        makeChoices();
        askForHelp();

        page.setViewportSize(1366, 850);
        signIn(Role.CLERK);
        open("/customer-requests");
        expect("$40.00 a month");
        check("portal/staff-queue");
        open("/accounts/1001");
        expect("ann@example.org");
        screenshot("portal/staff-account");
    }

    @Test
    void aShopOnTimeOfUseFitsThePhoneToo() {
        customers
                .town
                .service("3001")
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-electric", "medium")
                .imported();
        customers.town.intervals("M3001", "2024-01-01", "2024-02-01", "12.5");
        customers.runs.billAccount(customers.accounts.get("3001").id(), LocalDate.parse("2024-02-01"));
        open("/portal");
        fill("E-mail address", customers.enrol("3001"));
        fill("Password", Customers.PASSWORD);
        press("Sign in");
        tap("Why is my bill this amount?");
        look("shop-why");
        tap("prices on this rate");
        look("shop-rate");
        open("/portal/accounts/3001/usage");
        expect("Day by day");
        look("shop-usage");
    }

    private void readTheBill() {
        tab("Bills");
        look("bills");
        tap("Mar 1, 2024");
        look("bill");
        tap("Why is my bill this amount?");
        expect("6C-3-2A");
        look("why");
        tap("What changed?");
        expect("$42.40 more");
        look("changes");
        open(home.page("/activity"));
        look("activity");
        tab("Usage");
        page.waitForFunction("() => document.querySelector('canvas').style.width !== ''");
        look("usage");
        assertThat(page.waitForDownload(() -> tap("Green Button XML")).suggestedFilename())
                .isEqualTo("usage-1001-by-period.xml");
    }

    private void makeChoices() {
        tab("Settings");
        tap("Paperless bills");
        look("paperless");
        field("Send my bills by e-mail, not on paper").check();
        press("Save");
        tap("Autopay");
        look("bank-debit");
        fill("Routing number", "231380104");
        fill("Bank account number", "5550001234");
        field("I agree to this").check();
        press("Set up autopay");
        tab("Settings");
        expect("On. Checking ending in 1234");
        expect("On. Sent to ann@example.org");
        look("settings");
        tap("Someone else to tell");
        look("third-party");
        open(home.page("/notices"));
        look("notices");
        open("/portal/password");
        look("password");
        open("/portal/accounts");
        look("accounts");
        tap("Customer 1001");
    }

    private void askForHelp() {
        tab("Help");
        tap("I need more time to pay");
        fill("What you could pay each month", "forty");
        press("Ask for a plan");
        look("plan");
        fill("What you could pay each month", "40");
        press("Ask for a plan");
        tap("My meter seems wrong");
        look("meter-test");
        tab("Help");
        tap("I am moving");
        look("move");
        tab("Help");
        tap("My bill seems wrong");
        look("disputable");
        tap("Mar 1, 2024");
        look("new-dispute");
        fill("What seems wrong", "We were away for three weeks.");
        press("Open the dispute");
        expect("we cannot shut you off");
        look("dispute");
        tab("Help");
        expect("Waiting for us");
        look("help");
    }
}
