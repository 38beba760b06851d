package org.ratebook.office.deposits.rules;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.DepositState;
import org.ratebook.office.deposits.files.DepositPdfs;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.payments.NewRefund;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Refunds;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.ratebook.office.platform.web.Show;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Marks billed deposits as paid, lapses expired security, and releases or refunds the deposits of closed accounts. */
@Component
@Order(200)
record DepositUpkeepStep(
        DepositStore store, DepositPdfs pdfs, Accounts accounts, Refunds refunds, AccountHistories histories)
        implements CloseOfDayStep {

    @Override
    public String name() {
        return "Keep deposits up to date, and refund those of closed accounts";
    }

    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {
        List<Deposit> paid = batch.scan(store.billed(), Deposit::accountId, billed -> paid(billed, day));
        return each(batch, paid, deposit -> markPaid(deposit, day))
                + each(batch, store.releasable(day), deposit -> release(deposit, day))
                + each(batch, store.expired(day), deposit -> lapse(deposit, day))
                + each(batch, store.awaitingRefund(day), deposit -> refund(deposit, day));
    }

    /** Skips a deposit that has changed between being listed and being locked. */
    private long each(FaultIsolation.Batch batch, List<Deposit> deposits, Consumer<Deposit> work) {
        return batch.each(deposits, Deposit::accountId, found -> {
            boolean unchanged = store.lock(found.id()).equals(found);
            if (unchanged) {
                work.accept(found);
            }
            return unchanged;
        });
    }

    private List<Deposit> paid(List<Deposit> billed, LocalDate day) {
        Map<Long, AccountHistory> read =
                histories.from(billed.stream().map(Deposit::accountId).toList(), day);
        return billed.stream()
                .filter(deposit -> deposit.isPaidIn(
                        requireNonNull(read.get(deposit.accountId())).on(day)))
                .toList();
    }

    private void markPaid(Deposit deposit, LocalDate day) {
        store.note(deposit, day, "Deposit paid with the bill");
        store.settle(deposit, day);
    }

    private void release(Deposit deposit, LocalDate day) {
        store.note(deposit, day, deposit.form() + " released: the account is closed and paid");
        store.end(deposit, DepositState.RETURNED, day);
    }

    private void lapse(Deposit deposit, LocalDate day) {
        store.note(deposit, day, deposit.form() + " ran out on " + Show.date(deposit.expiresOn()));
        pdfs.giveNotice(store.settle(store.dropSecurity(deposit), day), day);
    }

    /** A charge or a manual refund since the closing bill may have left less to refund than that bill did. */
    private void refund(Deposit deposit, LocalDate day) {
        Money amount = deposit.refundDue().min(refunds.refundable(deposit.accountId(), day));
        if (amount.signum() > 0) {
            var refund = new NewRefund(
                    "deposit:" + deposit.id(), amount, PaymentMethod.CHECK, day, "What was left of the deposit");
            long entryId =
                    refunds.make(accounts.get(deposit.accountId()), refund, day).id();
            store.record(deposit, day, amount.display() + " refunded by check", Money.ZERO, entryId);
        }
        store.setRefundDue(deposit, Money.ZERO);
    }
}
