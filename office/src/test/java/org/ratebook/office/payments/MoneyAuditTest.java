package org.ratebook.office.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.audit.Audit;
import org.ratebook.office.testing.MoneyTest;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;

class MoneyAuditTest extends MoneyTest {
    @Autowired
    Payments payments;

    @Autowired
    Drawers drawers;

    @Autowired
    Refunds refunds;

    @Autowired
    Audit audit;

    @Autowired
    TransactionTemplate transaction;

    @BeforeEach
    void doADaysWork() {
        owe("01-05", "10.00");
        payments.take(NewPayment.of("kept", account.id(), day("01-10"), Money.of("50.00"), PaymentMethod.CARD));
        long mistaken = payments.take(
                        NewPayment.of("mistaken", account.id(), day("01-10"), Money.of("9.00"), PaymentMethod.CHECK))
                .id();
        payments.reverse(mistaken, day("01-12"), ReversalCause.MISTAKE, "Wrong account");
        refunds.make(
                account,
                new NewRefund("r", Money.of("40.00"), PaymentMethod.CHECK, day("01-13"), "Overpaid"),
                day("01-13"));
        long drawer = drawers.open(Money.of("100.00"), day("01-13")).id();
        drawers.count(drawer, new DrawerContents(Money.of("99.00"), Money.ZERO));
        drawers.close(drawer, "Short", day("01-13"));
        assertAuditClean();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            alter table ledger_entry drop constraint ledger_entry_balances; update ledger_entry set amount = 11 where kind = 'fee' | is out by 1.00
            update ledger_balance set balance = 5 | Account 01001 shows 5.00, but its entries add up to 0.00
            delete from ledger_total where kind = 'fee' | differs from its lines
            update ledger_entry set amount = 8, amounts = '{-8}' where kind = 'reversal' | does not undo entry
            update ledger_total set gl_account = 'tips' where gl_account = 'fees' | tips has no code
            update ledger_entry set gl_accounts = '{deposits}' where key = 'payment:kept' | overdrawn by 50.00 in deposits
            update payment set amount = 51 where reference = 'kept' | of 51.00 does not agree
            delete from payment where reference = 'kept' | has no payment
            delete from payment_reversal | disagree about its reversal
            delete from refund | has no refund
            update drawer_count set cash = 100 | by 0.00, but -1.00 is posted
            """)
    void theAuditNamesDamageDoneBehindTheOfficesBack(String damage, String fault) {
        List<String> faults = transaction.execute(status -> {
            status.setRollbackOnly();
            jdbc.sql("set local session_replication_role = replica; " + damage).update();
            return audit.run().stream()
                    .flatMap(finding -> finding.faults().stream())
                    .toList();
        });

        assertThat(faults).anyMatch(found -> found.contains(fault));
    }
}
