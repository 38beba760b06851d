package org.ratebook.office.deposits.rules;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.credit.DepositDemandRules;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.deposits.CreditRecords;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.DepositDemands;
import org.ratebook.office.deposits.DepositState;
import org.ratebook.office.deposits.sql.CreditStore;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.ledger.AccountListener;
import org.ratebook.office.platform.OfficeClock;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Reviews the deposits demanded for a credit record after a late payment, a reversal or a returned payment. */
@Component
@Order(30) // After collections has taken back the notices and shut-offs that would be marks.
record DepositDemandListener(
        CreditStore credit,
        DepositStore store,
        DepositDemands demands,
        RuleContexts contexts,
        CreditRecords records,
        OfficeClock clock)
        implements AccountListener {

    /** After one of these events, a credit mark can arise on a day when no bill falls due. */
    private static final List<Class<? extends Event>> UNSCHEDULED = List.of(
            Event.Reversal.class, Event.Plan.class, Event.Extension.class, Event.Dispute.class, Event.BackBill.class);

    @Override
    public void changed(List<Changed> accounts) {
        Map<Long, Changed> byId = accounts.stream().collect(toMap(Changed::accountId, account -> account));
        Set<Long> toReview = accounts.stream()
                .filter(account -> UNSCHEDULED.stream().anyMatch(account.history()::has))
                .map(Changed::accountId)
                .collect(Collectors.toCollection(TreeSet::new));
        List<Deposit> deposits = store.demandedOrBilled(byId.keySet());
        for (Deposit deposit : deposits) {
            Changed account = requireNonNull(byId.get(deposit.accountId()));
            if (deposit.state().isOpen()) {
                toReview.add(deposit.accountId());
            }
            review(deposit, account);
        }
        if (!toReview.isEmpty()) {
            credit.queue(toReview.stream().mapToLong(Long::longValue).toArray());
        }
    }

    private void review(Deposit deposit, Changed account) {
        LocalDate day = account.history().lastDay(Collections.max(List.of(deposit.requiredOn(), clock.today())));
        if (deposit.state() == DepositState.HELD
                && deposit.chargeEntryId() != null
                && deposit.form() == null
                && deposit.held().equals(deposit.amount())
                && !deposit.isPaidIn(account.history().on(day))) {
            store.note(deposit, day, "The payment of the bill that it was on has been reversed");
            deposit = store.markBillUnpaid(deposit);
        }
        if (!deposit.demand().isEmpty() && !deposit.requiredOn().isBefore(account.from())) {
            RuleContext asked = contexts.about(deposit.accountId(), deposit.book(), deposit.requiredOn());
            if (DepositDemandRules.wasNeverRequired(deposit.asAsked(), asked, records.of(deposit.accountId(), day))) {
                demands.withdraw(deposit, day);
            }
        }
    }
}
