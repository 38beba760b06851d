package org.ratebook.office.autopay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillCancellations;
import org.ratebook.office.billing.files.BillPdfs;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.plans.NewExtension;
import org.ratebook.office.plans.PaymentExtensions;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.testing.Reply;
import org.springframework.beans.factory.annotation.Autowired;

class DebitWriterTest extends DebitTest {
    @Autowired
    Ledger ledger;

    @Autowired
    DueDebits due;

    @Autowired
    BillCancellations cancellations;

    @Test
    void billsAreDebitedOnTheirDueDateAsPpdAndCcdAndPaidFromThen() {
        Account home = town.enrolled("1001", 500);
        Account shop = town.home("1002", 900);
        town.authorize(shop, true, null, "2024-01-10");
        List.of(home, shop, town.home("1003", 100)).forEach(account -> town.bill(account, "2024-02-01"));

        assertThat(writer.write(FRIDAY.minusDays(1), null).file()).isNull();
        assertThat(writer.write(FRIDAY, null).summary()).startsWith("File 1 has 2 debits for $160.00");

        List<String> records = records(1);
        assertThat(records).hasSize(10).allMatch(record -> record.length() == 94);
        assertThat(records.get(1)).contains("PPD", "240220");
        assertThat(records.get(2))
                .isEqualTo(
                        "6272313801045550001234       00000060001001           JOSE MUNOZ              0121042880000001");
        assertThat(records.get(4)).contains("CCD");
        assertThat(balances.on(home.id(), LocalDate.of(2024, 2, 19))).hasToString("60.00");
        assertThat(balances.on(home.id(), LocalDate.of(2024, 2, 20))).hasToString("0.00");
        assertAuditClean();
    }

    @Test
    void aBillDueOnAWeekendIsDebitedTheFridayBefore() {
        assertThat(town.bill(town.enrolled("1001", 500), "2024-02-05").due()).isEqualTo("2024-02-24");

        assertThat(writer.write(LocalDate.of(2024, 2, 22), null).file().effective())
                .isEqualTo("2024-02-23");
    }

    @Test
    void twoClerksAtOnceDebitABillOnceAndTheDatabaseWouldRefuseASecond() {
        Account home = town.enrolled("1001", 500);
        town.bill(home, "2024-02-01");

        assertThat(atOnce(2, () -> writer.write(FRIDAY, null)))
                .filteredOn(run -> run.file() != null)
                .hasSize(1);

        assertThat(balance(home)).isEqualTo("0.00");
        assertThatThrownBy(() -> jdbc.sql(
                                "insert into debit select 2, file_id, authorization_id, bill_id, 99, trace, amount from debit")
                        .update())
                .hasMessageContaining("debit_never_twice");
    }

    @Test
    void theDebitIsWhatRemainsOfTheBillAndItsFeesButNoArrears() {
        Account home = town.enrolled("1001", 500);
        ledger.post(Posting.of("old", EntryKind.OPENING_BALANCE, LocalDate.of(2024, 1, 1), "Old")
                .account(home.id())
                .due(LocalDate.of(2024, 1, 15))
                .charge(GlAccount.OPENING_BALANCES, Money.of("200"))
                .build());
        ledger.charge(home.id(), LocalDate.of(2024, 1, 20), EntryKind.FEE, Money.of("10"), "Re-read", null, "fee");
        Bill bill = town.bill(home, "2024-02-01");
        ledger.charge(
                home.id(), LocalDate.of(2024, 2, 5), EntryKind.FEE, Money.of("25"), "Test", null, "not yet billed");
        payments.take(NewPayment.of("part", home.id(), FRIDAY, Money.of("15"), PaymentMethod.CHECK)
                .to(NewPayment.Purpose.pay(bill.entryId())));

        assertThat(writer.write(FRIDAY, null).file().total()).hasToString("55.00");
        assertThat(writer.write(FRIDAY, null).file()).isNull();
    }

    @Test
    void aBillThatAsksForABudgetAmountIsDebitedForThat() {
        Account home = town.enrolled("1001", 500);
        importText("budgets", "account,monthly,since\n1001,85,2024-01-15\n");
        town.bill(home, "2024-02-01");
        payments.take(NewPayment.of("part", home.id(), FRIDAY, Money.of("5"), PaymentMethod.CHECK));

        assertThat(writer.write(FRIDAY, null).file().total()).hasToString("80.00");
    }

    @Test
    void aBillIssuedAgainAfterItsDebitIsNotDebitedAgain() {
        Account home = debited("1001");
        cancellations.cancel(1, LocalDate.of(2024, 2, 21), "Wrong address");

        assertThat(writer.write(town.bill(home, "2024-02-21").due().minusDays(1), null)
                        .file())
                .isNull();
        assertThat(balance(home)).isEqualTo("0.00");
    }

    @Test
    void paidSkippedUnauthorizedAndOverlargeBillsAreLeftAlone() {
        Account paid = town.enrolled("1001", 500);
        Account skipped = town.enrolled("1002", 500);
        Account ended = town.enrolled("1003", 500);
        Account late = town.home("1004", 500);
        Account limited = town.home("1005", 500);
        town.authorize(late, false, null, "2024-02-21");
        town.authorize(limited, false, Money.of("59.99"), "2024-01-10");
        List<Bill> bills = Stream.of(paid, skipped, ended, late, limited)
                .map(account -> town.bill(account, "2024-02-01"))
                .toList();
        payments.take(NewPayment.of("early", paid.id(), FRIDAY, Money.of("60"), PaymentMethod.CARD));
        due.skip(bills.get(1).id());
        authorizations.end(ended, "Asked by telephone", FRIDAY);

        DebitRun run = writer.write(LocalDate.of(2024, 2, 22), null);

        assertThat(run.file()).isNull();
        assertThat(run.leftOut()).singleElement().asString().contains("account 1005", "over the limit of $59.99");
    }

    @Test
    void aBillUnderAnExtensionIsLeftOut() {
        Bill bill = town.bill(town.enrolled("1001", 500), "2024-02-01");
        assertThat(due.all(bill.due()).get(0).obstacle()).isNull();

        office().get(PaymentExtensions.class)
                .grant(bill.accountId(), new NewExtension(bill.due().plusDays(9), "Pay day"), bill.presented());

        assertThat(due.all(bill.due()).get(0).obstacle()).contains("longer to pay");
    }

    @Test
    void aWithdrawnFilesBillsGoIntoTheNextUnderNewTraceNumbers() {
        Account home = debited("1001");

        files.withdraw(1, "The bank refused it", FRIDAY);

        assertThat(balance(home)).isEqualTo("60.00");
        assertThatThrownBy(() -> files.content(1)).hasMessageContaining("must not go to the bank");
        writer.write(FRIDAY, null);
        assertThat(records(2).get(0).charAt(33)).isEqualTo('B');
        assertThat(records(2).get(2)).endsWith("121042880000002");
        assertThat(balance(home)).isEqualTo("0.00");
        assertAuditClean();
    }

    @Test
    void traceNumbersThatAFormerSystemUsedArePassedOver() {
        town.home("1002", 0);
        importText("payments", "id,account,date,amount,method\n" + DebitTown.FIRST_TRACE + ",1002,2024-01-05,9,ach");

        debited("1001");

        assertThat(records(1).get(2)).endsWith("121042880000002");
    }

    @Test
    void traceNumbersBeginAgainButPaymentIdsDoNot() {
        debited("1001");
        jdbc.sql("update debit set id = 9999999").update();

        Account second = debited("1002");
        importText("ach-returns", DebitTown.reply("R01", DebitTown.FIRST_TRACE, 6000, ""));

        assertThat(payments.find(DebitTown.FIRST_TRACE + "-1").orElseThrow())
                .extracting(Payment::account, Payment::reversalCause)
                .containsExactly(second.number(), ReversalCause.RETURNED);
        assertThat(payments.find(DebitTown.FIRST_TRACE).orElseThrow().reversedOn())
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-02-16", "2024-02-19", "2025-02-20"})
    void theEffectiveDayIsANearBankingDay(LocalDate effective) {
        assertThatThrownBy(() -> writer.write(FRIDAY, effective))
                .hasMessageContaining("Choose a banking day from 2024-02-20");
    }

    @Test
    void theBillTellsOfItsDebit() {
        Bill bill = town.bill(town.enrolled("1001", 500), "2024-02-01");

        assertThat(Reply.pdfText(office().get(BillPdfs.class).pdf(bill.id())))
                .containsIgnoringWhitespaces("(Checking ending in 1234) on " + Show.date(bill.due()));
    }
}
