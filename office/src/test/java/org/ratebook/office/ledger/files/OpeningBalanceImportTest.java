package org.ratebook.office.ledger.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.testing.MoneyTest;

class OpeningBalanceImportTest extends MoneyTest {
    @Test
    void debtsAndCreditsComeOverOnceAndGoOutAgain() {
        town.account("2002");
        town.account("3003");
        String file = "account,balance\n01001,\"$1,250.10\"\n2002,-40.00\n3003,0\n";

        assertThat(importText("balances", file)).isEqualTo(new ImportResult(2, 0, 1));
        assertThat(importText("balances", file)).isEqualTo(new ImportResult(0, 0, 3));

        assertThat(exportText("balances").lines())
                .containsExactly("account,balance", "01001,1250.10", "2002,-40.00", "3003,0.00");
        assertAuditClean();
    }

    @Test
    void oldBillsKeepTheirAges() {
        importText(
                "balances",
                "account,balance,date,due\n01001,50.00,2024-01-05,2024-01-24\n01001,70.00,2024-02-05,2024-02-24\n");

        assertThat(balances.pastDue(account.id(), day("02-10"))).isEqualTo(Money.of("50.00"));
    }

    @Test
    void aSecondCutOfTheSameDebtIsRefused() {
        importText("balances", "account,balance,date\n01001,50.00,2024-01-05\n");

        assertThatThrownBy(() -> importText("balances", "account,balance,date\n01001,50.00,2024-01-06\n"))
                .hasMessageContaining("already given a different opening balance");
        assertThatThrownBy(() -> importText("balances", "account,balance,date\n01001,0,2024-01-05\n"))
                .hasMessageContaining("already given a different opening balance");
        assertThat(balance()).isEqualTo("50.00");
    }

    @Test
    void everyBadRowIsNamedAndNothingIsKept() {
        assertThatThrownBy(() -> importText("balances", "account,balance\n01001,5\n01001,6\n9999,1\n01001,lots\n"))
                .hasMessageContainingAll("two balances", "no account 9999", "lots");
        assertThat(balance()).isEqualTo("0.00");
    }
}
