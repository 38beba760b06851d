package org.ratebook.office.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.office.testing.MoneyTest;

class LedgerTest extends MoneyTest {
    @Test
    void aRepeatedKeyPostsOnceAndGivesTheSameEntry() {
        long first = owe("01-05", "25.00");

        assertThat(owe("01-05", "25.00")).isEqualTo(first);
        assertThat(balance()).isEqualTo("25.00");
    }

    @Test
    void aRepeatThatDiffersIsRefusedWithTheRestOfItsBatch() {
        ledger.post(fee("a", "25.00"));

        assertThatThrownBy(() -> ledger.postAll(List.of(fee("b", "1.00"), fee("a", "25.01"))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("already posted with other details");
        assertThat(balance()).isEqualTo("25.00");
    }

    @Test
    void aBatchGivesItsIdsInOrderAndMayRepeatItself() {
        long old = ledger.post(fee("a", "1.00"));

        List<Long> ids =
                ledger.postAll(List.of(fee("b", "2.00"), fee("a", "1.00"), fee("b", "2.00"), fee("c", "4.00")));

        assertThat(ids.stream().map(id -> ledger.entry(id).key())).containsExactly("b", "a", "b", "c");
        assertThat(ids.get(1)).isEqualTo(old);
        assertThat(balance()).isEqualTo("7.00");
    }

    @Test
    void theSameKeyFromSeveralThreadsPostsOnce() {
        assertThat(atOnce(4, () -> owe("01-05", "25.00")))
                .containsOnly(ledger.find("fee:01-05").orElseThrow().id());
        assertThat(balance()).isEqualTo("25.00");
    }

    @Test
    void awkwardTextSurvivesBulkPosting() {
        String text = "a,\"b\" {c}\\N\t'é'\nNULL";
        Posting posting = Posting.of(text, EntryKind.FEE, day("01-05"), text)
                .account(account.id())
                .charge(GlAccount.FEES.under(text), Money.of("3.00"))
                .build();

        long id = ledger.post(posting);

        assertThat(ledger.post(posting)).isEqualTo(id);
        assertThat(ledger.entry(id).description()).isEqualTo(text);
        assertThat(balances.held(GlAccount.FEES.under(text), day("01-05"))).isEqualTo(Money.of("3.00"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update ledger_entry set description = 'x'",
                "delete from ledger_entry",
                "truncate ledger_entry cascade"
            })
    void theDatabaseRefusesToAlterAnEntry(String sql) {
        owe("01-05", "25.00");

        assertThatThrownBy(() -> jdbc.sql(sql).update()).hasMessageContaining("A ledger entry");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'{fees}', '{-9.99}'",
                "'{}', '{}'",
                "'{fees}', '{-4,-6}'",
                "'{fees,cash}', '{-10,null}'",
                "'{null}', '{-10}'"
            })
    void theDatabaseRefusesAnUnbalancedEntry(String lines) {
        String sql = "insert into ledger_entry (key, kind, date, description, account_id, amount, gl_accounts, amounts)"
                + " values ('k', 'fee', '2024-01-05', 'd', ?, 10, " + lines + ")";

        assertThatThrownBy(() -> jdbc.sql(sql).param(account.id()).update())
                .hasMessageContaining("ledger_entry_balances");
    }

    @Test
    void theDatabaseRefusesAChargeToNobody() {
        Posting.Builder fee =
                Posting.of("k", EntryKind.FEE, day("01-05"), "Fee").charge(GlAccount.FEES, Money.of("1.00"));

        assertThatThrownBy(() -> ledger.post(fee.build())).hasStackTraceContaining("ledger_entry_names_its_debtor");
        assertThatThrownBy(() -> ledger.post(fee.account(-1).build()))
                .hasStackTraceContaining("ledger_balance_account_id_fkey");
    }

    @Test
    void anEntryIsReversedOnceAndNotBeforeItsOwnDate() {
        long fee = owe("01-05", "25.00");
        assertThatThrownBy(() -> ledger.reverse(fee, day("01-04"), "Early")).hasMessageContaining("before it was made");

        long reversal = ledger.reverse(fee, day("01-09"), "Waived");

        assertThat(ledger.reverse(fee, day("01-10"), "Again")).isEqualTo(reversal);
        assertThat(ledger.entry(fee).reversedBy()).isEqualTo(reversal);
        assertThat(balances.on(account.id(), day("01-08"))).isEqualTo(Money.of("25.00"));
        assertThat(balances.on(List.of(account.id()), day("01-09"))).containsEntry(account.id(), Money.ZERO);
        assertThatThrownBy(() -> ledger.reverse(reversal, day("01-10"), "No"))
                .hasMessageContaining("itself a reversal");
        assertAuditClean();
    }

    @Test
    void aDepositIsHeldApartFromTheBalanceUntilItIsUsed() {
        ledger.post(Posting.of("deposit", EntryKind.DEPOSIT, day("01-01"), "Deposit")
                .account(account.id())
                .move(GlAccount.CASH, GlAccount.DEPOSITS.under("electric"), Money.of("150.00"))
                .build());
        owe("01-05", "40.00");
        assertThat(balance()).isEqualTo("40.00");

        ledger.credit(
                account.id(),
                day("02-01"),
                EntryKind.DEPOSIT_RETURN,
                Money.of("40.00"),
                "Deposit used",
                "Rule 7",
                "used");

        assertThat(balance()).isEqualTo("0.00");
        assertThat(balances.held(account.id(), GlAccount.DEPOSITS, day("01-31")))
                .isEqualTo(Money.of("150.00"));
        assertThat(balances.held(account.id(), GlAccount.DEPOSITS, day("02-01")))
                .isEqualTo(Money.of("110.00"));
    }

    @Test
    void aFundBelongsToNoCustomer() {
        ledger.post(Posting.of("fund", EntryKind.FUND, day("01-31"), "Contribution")
                .move(GlAccount.FUND_TRANSFERS, GlAccount.FUNDS.under("relocation"), Money.of("900.00"))
                .build());

        assertThat(balances.held(GlAccount.FUNDS, day("01-31"))).isEqualTo(Money.of("900.00"));
        assertThat(balances.held(GlAccount.FUNDS.under("reloc"), day("01-31"))).isEqualTo(Money.ZERO);
        assertThat(jdbc.sql("select count(*) from ledger_balance")
                        .query(Long.class)
                        .single())
                .isZero();
    }

    private Posting fee(String key, String amount) {
        return Posting.of(key, EntryKind.FEE, day("01-05"), "Fee")
                .account(account.id())
                .charge(GlAccount.FEES, Money.of(amount))
                .build();
    }
}
