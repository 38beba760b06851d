package org.ratebook.office.deposits;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.engine.credit.DepositRules;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.deposits.rules.DepositContexts;
import org.ratebook.office.testing.BilledTownTest;

class TwoMonthDepositTest extends BilledTownTest {

    @Test
    void aBillForTwoMonthsCountsAsTwoMonthlyOnes() {
        long account = home("1", "island-energy-gas", "gs-2")
                .input("billing-frequency", "every-other-month")
                .imported()
                .service()
                .accountId();
        town.read("M1", "2024-03-01", 60);
        runs.billAccount(account, today("2024-03-01"));

        RuleContext context =
                office().get(DepositContexts.class).about(account, "island-energy-gas", day("2024-03-02"));

        // The bill is for $129: twice 64.50, within the state's cap of twice the bill.
        assertThat(DepositRules.first(context).amount()).isEqualTo(Money.of("129.00"));
        assertThat(context.inputs()).containsEntry("months-per-bill", "2");
    }
}
