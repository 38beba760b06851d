package org.ratebook.office.deposits.rules;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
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

/** Notes billed deposits that have been paid and security that has run out, and finishes with closed accounts. */
@Component
@Order(200)
record DepositUpkeepStep(
        DepositStore rows, DepositPdfs forms, Accounts accounts, Refunds refunds, AccountHistories histories)
        implements CloseOfDayStep {

    /** A kind of deposit, as SQL with the day as its one parameter, and what is done with each. */
    private record Chore(String condition, Consumer<Deposit> work) {}

    @Override
    public String name() {
        return "Keep deposits up to date, and refund those of closed accounts";
    }

    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {
        List<Deposit> paid =
                batch.scan(rows.where("d.state = 'billed'"), Deposit::accountId, billed -> paid(billed, day));
        return batch.each(paid, Deposit::accountId, found -> ifUnchanged(found, deposit -> markPaid(deposit, day)))
                + Stream.of(
                                new Chore("""
                                d.state = 'held' and d.form is not null and (
                                    select bool_and(coalesce(s.billed_through = s.stops_on and s.stops_on <= day, false)
                                                    and ledger_balance_on(d.account_id, day) <= 0
                                                    and ledger_balance_on(d.account_id, 'infinity') <= 0)
                                    from accounts_service s, (select ?::date as day) closing
                                    where s.account_id = d.account_id and s.book = d.book)""", deposit -> release(deposit, day)),
                                new Chore("d.state = 'held' and d.expires_on < ?", deposit -> lapse(deposit, day)),
                                new Chore("d.refund_due > 0 and d.ended_on <= ?", deposit -> refund(deposit, day)))
                        .mapToLong(chore -> batch.each(
                                rows.where(chore.condition(), day),
                                Deposit::accountId,
                                found -> ifUnchanged(found, chore.work())))
                        .sum();
    }

    private boolean ifUnchanged(Deposit found, Consumer<Deposit> work) {
        boolean unchanged = rows.lock(found.id()).equals(found);
        if (unchanged) {
            work.accept(found);
        }
        return unchanged;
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
        rows.note(deposit, day, "Deposit paid with the bill");
        rows.settle(deposit, day);
    }

    private void release(Deposit deposit, LocalDate day) {
        rows.note(deposit, day, deposit.form() + " released: the account is closed and paid");
        rows.end(deposit, DepositState.RETURNED, day);
    }

    private void lapse(Deposit deposit, LocalDate day) {
        rows.note(deposit, day, deposit.form() + " ran out on " + Show.date(deposit.expiresOn()));
        forms.giveNotice(rows.settle(rows.set(deposit, "form = null, instrument = null, expires_on = null"), day), day);
    }

    /** A charge since the closing bill, or a refund by hand, may have left less than the bill did. */
    private void refund(Deposit deposit, LocalDate day) {
        Money amount = deposit.refundDue().min(refunds.refundable(deposit.accountId(), day));
        if (amount.signum() > 0) {
            var refund = new NewRefund(
                    "deposit:" + deposit.id(), amount, PaymentMethod.CHECK, day, "What was left of the deposit");
            long entryId =
                    refunds.make(accounts.get(deposit.accountId()), refund, day).id();
            rows.record(deposit, day, amount.display() + " refunded by check", Money.ZERO, entryId);
        }
        rows.set(deposit, "refund_due = 0");
    }
}
