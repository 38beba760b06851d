package org.ratebook.office.payments;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.MoneyTest;
import org.ratebook.office.testing.Reply;
import org.springframework.beans.factory.annotation.Autowired;

class DrawersTest extends MoneyTest {
    @Autowired
    Drawers drawers;

    @Test
    void cashNeedsAnOpenDrawerButACheckDoesNot() {
        assertThat(pay("a", "cash", "20.00").text()).contains("you have none open");
        assertThat(pay("b", "check", "30.00").text()).contains("Payment of $30.00 taken");
        assertThat(balance()).isEqualTo("-30.00");
    }

    @Test
    void aCashierIsToldOfAPostmarkOnlyWhereTheBookCountsIt() {
        town.service("02001").book("island-energy-gas", "gs-2").imported();

        assertThat(as(Role.CASHIER).get("/accounts/02001/pay").text()).contains("its postmark");
        assertThat(as(Role.CASHIER).get("/accounts/01001/pay").text()).contains("The day it was received.");
    }

    @Test
    void aCashierHasOneDrawerAtATime() {
        open();

        assertThat(as(Role.CASHIER).post("/drawers", "openingCash", "50").text())
                .contains("already have a drawer open");
    }

    @Test
    void aDrawerThatBalancesClosesWithNothingPosted() {
        String drawer = open();
        pay("a", "cash", "42.10");
        pay("a", "cash", "42.10");
        pay("b", "check", "30.00");
        pay("c", "money-order", "15.00");
        pay("d", "card", "99.00");

        count(drawer, "142.10", "45.00");

        assertThat(as(Role.CASHIER).post(drawer + "/close").text()).contains("Drawer closed");
        assertThat(balances.held(GlAccount.OVER_SHORT, day("06-30"))).isEqualTo(Money.ZERO);
        assertThat(pay("e", "cash", "1.00").text()).contains("you have none open");
        assertThat(count(drawer, "1", "1").text()).contains("was closed on");
    }

    @Test
    void aShortageNeedsANoteAndIsPosted() {
        String drawer = open();
        pay("a", "cash", "42.10");
        count(drawer, "141.10", "0");

        assertThat(as(Role.CASHIER).post(drawer + "/close").text()).contains("by -1.00");
        as(Role.CASHIER).post(drawer + "/close", "note", "Wrong change");

        assertThat(balances.held(GlAccount.OVER_SHORT, day("06-30"))).isEqualTo(Money.of("-1.00"));
        assertThat(balances.held(GlAccount.CASH, day("06-30"))).isEqualTo(Money.of("-41.10"));
        assertAuditClean();
    }

    @Test
    void aPaymentAfterTheCountCallsForAnotherCount() {
        String drawer = open();
        count(drawer, "100.00", "0");
        pay("a", "cash", "5.00");

        assertThat(as(Role.CASHIER).post(drawer + "/close").text()).contains("has not been counted since");
    }

    @Test
    void aMistakeLeavesTheDrawerButAReturnedCheckDoesNot() {
        String drawer = open();

        reverse(pay("a", "cash", "500.00"), "mistake");
        reverse(pay("b", "check", "30.00"), "returned");

        assertThat(drawers.expected(Long.parseLong(drawer.replaceAll("\\D", ""))))
                .isEqualTo(new DrawerContents(Money.of("100.00"), Money.of("30.00")));
        assertThat(balance()).as("the book's fee for a first returned check").isEqualTo("25.00");
    }

    @Test
    void onlyItsCashierOrAManagerCountsADrawer() {
        String drawer = open();

        assertThat(as(Role.CLERK)
                        .post(drawer + "/count", "cash", "100", "checks", "0")
                        .text())
                .contains("Ask them or a manager");
        assertThat(as(Role.MANAGER)
                        .post(drawer + "/count", "cash", "100", "checks", "0")
                        .text())
                .contains("Count recorded");
    }

    private String open() {
        return as(Role.CASHIER).post("/drawers", "openingCash", "100.00").path();
    }

    private Reply count(String drawer, String cash, String checks) {
        return as(Role.CASHIER).post(drawer + "/count", "cash", cash, "checks", checks);
    }

    private Reply pay(String reference, String method, String amount) {
        return as(Role.CASHIER)
                .post(
                        "/accounts/01001/pay",
                        "reference",
                        reference,
                        "method",
                        method,
                        "amount",
                        amount,
                        "date",
                        "2024-06-30");
    }

    private void reverse(Reply receipt, String cause) {
        as(Role.MANAGER).post(receipt.path() + "/reverse", "date", "2024-06-30", "cause", cause, "reason", "Test");
    }
}
