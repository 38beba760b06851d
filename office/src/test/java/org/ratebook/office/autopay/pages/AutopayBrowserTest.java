package org.ratebook.office.autopay.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ratebook.office.autopay.DebitTown;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.BrowserTest;
import org.springframework.beans.factory.annotation.Autowired;

class AutopayBrowserTest extends BrowserTest {
    @Autowired
    DebitTown town;

    @Test
    void aManagerRecordsAnAuthorizationWritesTheFileAndSeesItsReturn() {
        today("2024-02-16");
        town.open(this::importText);
        town.bill(town.home("1001", 500), "2024-02-01");
        signIn(Role.MANAGER);

        open("/accounts/1001/bank-debit");
        press("Record an authorization");
        fill("Routing number", "231380105");
        fill("Bank account number", DebitTown.NUMBER);
        fill("Where the signed form is kept", "Cabinet 2");
        field("The customer has signed these words").check();
        press("Set up autopay");
        expect("not a bank's routing number");
        assertThat(field("Bank account number").inputValue()).isEmpty();
        check("bank-debit-form");
        fill("Routing number", "231380104");
        fill("Bank account number", DebitTown.NUMBER);
        press("Set up autopay");
        expect("Checking ending in 1234");
        check("bank-debit-tab");

        open("/bank-debit");
        check("bank-debit-due");
        press("Write the debit file");
        expect("File 1 has 1 debit for $60.00");
        assertThat(page.waitForDownload(() -> press("Download for the bank")).suggestedFilename())
                .isEqualTo("debits-2024-02-20-1.ach");
        check("bank-debit-file");

        importText(
                "ach-returns",
                DebitTown.reply("R02", DebitTown.FIRST_TRACE, 6000, "") + "\n"
                        + DebitTown.reply("R01", "121042880000777", 1250, ""));
        open("/bank-debit/replies");
        expect("Payment reversed. Autopay ended.");
        check("bank-debit-replies");
    }
}
