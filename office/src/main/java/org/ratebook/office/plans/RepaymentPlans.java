package org.ratebook.office.plans;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ratebook.engine.account.OpenItem;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.office.closeofday.CloseOfDayQueue;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.LedgerEntry;
import org.ratebook.office.plans.sql.PlanStore;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The time that a book gives to repay a correction. It is the customer's right, so nobody signs for it. */
@Service
public class RepaymentPlans {
    private final PlanStore rows;
    private final Ledger ledger;
    private final CloseOfDayQueue queue;
    private final PaymentPlans plans;
    private final AccountHistories histories;

    RepaymentPlans(
            PlanStore rows, Ledger ledger, CloseOfDayQueue queue, PaymentPlans plans, AccountHistories histories) {
        this.rows = rows;
        this.ledger = ledger;
        this.queue = queue;
        this.plans = plans;
        this.histories = histories;
    }

    /**
     * Spreads a correction's charge over some months, from its due date, without late charges. Asked again for the same
     * charge, it gives the same plan.
     *
     * @return empty if credits have left less of the charge than a cent a month
     */
    @Transactional
    public Optional<PaymentPlan> open(long chargeEntryId, String book, int months, String clause, LocalDate day) {
        LedgerEntry charge = ledger.entry(chargeEntryId);
        long accountId = Objects.requireNonNull(charge.accountId(), "A correction is charged to an account");
        ledger.lock(List.of(accountId));
        String reference = "repayment:" + chargeEntryId;
        List<OpenItem> shares = histories.from(accountId, charge.date()).latest(day).items().stream()
                .filter(item -> item.charge().key().equals(charge.key()))
                .toList();
        if (rows.find(reference).isPresent() || PaymentPlans.covered(shares).cents() < months) {
            return rows.find(reference);
        }
        LocalDate firstDue = charge.due() == null ? plans.nextBillDue(accountId, day) : charge.due();
        PaymentPlan plan = rows.add(
                accountId,
                new PlanStore.Agreement(reference, book, PlanKind.REPAYMENT, months, firstDue, "", clause),
                shares,
                day);
        queue.lookAgain(accountId, day);
        return Optional.of(plan);
    }

    /** Ends the time to repay a correction that has been reversed, so that it puts off no other charge. */
    @Transactional
    public void end(long id, LocalDate day) {
        rows.close(id, PlanState.CANCELLED, day);
    }
}
