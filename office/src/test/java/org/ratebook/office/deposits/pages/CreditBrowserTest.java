package org.ratebook.office.deposits.pages;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.BrowserTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class CreditBrowserTest extends BrowserTest {
    @Autowired
    Town town;

    @Autowired
    Ledger ledger;

    @Test
    void aManagerTakesADepositThenGivesTimeToPay() {
        LocalDate today = today("2024-06-28");
        town.service("1001")
                .name("Invented Bakery")
                .accountClass(AccountClass.COMMERCIAL)
                .imported();
        ledger.post(Posting.of("old", EntryKind.OPENING_BALANCE, today.minusDays(60), "Balance from the former system")
                .account(office().get(Accounts.class).get("1001").id())
                .due(today.minusDays(41))
                .charge(GlAccount.OPENING_BALANCES, Money.of("612.40"))
                .build());
        signIn(Role.MANAGER);

        open("/accounts/1001/credit");
        press("Check credit");
        fill("Highest summer bill at the premises", "240");
        check("credit-check");
        press("Decide");
        expect("Credit is not established");
        check("deposit-due");
        choose("Method", PaymentMethod.CHECK);
        press("Take deposit");
        expect("$600.00 taken toward the deposit");
        open("/accounts/1001/credit");
        check("credit");
        open("/deposits");
        check("deposits");

        open("/accounts/1001/plans");
        fill("Last day to pay", today.plusDays(10));
        fill("Reason for the extension", "Waiting for a customer's check");
        press("Grant the extension");
        expect("$612.40 may be paid through");
        check("help-with-paying");
        fill("Monthly installments", "6");
        press("Make the plan");
        expect("$102.06");
        check("plan");
        open("/plans");
        check("plans");
        assertAuditClean();
    }
}
