package org.ratebook.office.payments.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.BrowserTest;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class CounterBrowserTest extends BrowserTest {
    @Autowired
    Town town;

    @Autowired
    Ledger ledger;

    @Test
    void aManagerWorksTheCounterFromOpeningToTheReports() {
        LocalDate today = today("2024-06-28");
        long accountId = town.account("01001").id();
        ledger.post(Posting.of("old", EntryKind.OPENING_BALANCE, today.minusDays(60), "Balance from the former system")
                .account(accountId)
                .due(today.minusDays(41))
                .charge(GlAccount.OPENING_BALANCES, Money.of("112.40"))
                .build());
        ledger.charge(
                accountId, today.minusDays(3), EntryKind.FEE, Money.of("25.00"), "Meter test", "Section 6.4", "test");
        signIn(Role.MANAGER);

        takeCash();
        adjustAndRefund();
        balanceTheDrawer();

        open("/reports");
        press("Aging");
        fill("At the end of", today.minusDays(1));
        press("Show");
        expect("$137.40");
        check("report-aging");
        assertAuditClean();
    }

    private void takeCash() {
        open("/payments");
        fill("Account number", "01001");
        press("Take a payment");
        check("payment-form");
        fill("Opening cash", "100");
        press("Open my drawer");
        fill("Amount", "120");
        choose("Method", PaymentMethod.CASH);
        fill("Cash handed over", "140");
        press("Take payment");
        expect("Change from $140.00");
        check("payment");
        assertThat(Reply.pdfText(page.request().get(page.url() + "/receipt.pdf").body()))
                .contains(
                        "$120.00", "Change $20.00", "Balance before this payment $137.40", "Balance remaining $17.40");
    }

    private void adjustAndRefund() {
        open("/accounts/01001/ledger");
        check("ledger");
        press("Make an adjustment");
        fill("Amount", "20");
        fill("Reason", "Missed appointment");
        press("Post adjustment");
        expect("$2.60 credit");
        press("Refund");
        choose("Paid by", PaymentMethod.CASH);
        fill("Reason", "Asked for at the counter");
        press("Post refund");
        press("Meter test");
        expect("Service fees");
    }

    private void balanceTheDrawer() {
        open("/drawers");
        press("Count my drawer");
        fill("Cash counted", "217.00");
        fill("Checks counted", "0");
        press("Record count");
        expect("$0.40 short");
        check("drawer");
        fill("Note", "No coins for the refund");
        press("Close drawer");
        expect("Cash to deposit");
    }
}
