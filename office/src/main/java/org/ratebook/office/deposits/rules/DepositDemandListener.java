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
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.ledger.AccountListener;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Keeps the deposits that a record called for in step with it, when something is paid late, undone or comes back. */
@Component
@Order(30) // After collections has taken back the notices and shut-offs that would be marks.
record DepositDemandListener(
        SqlClient jdbc,
        DepositStore rows,
        DepositDemands demands,
        RuleContexts contexts,
        CreditRecords records,
        OfficeClock clock)
        implements AccountListener {

    /** With one of these, a mark can come on a day on which no bill falls due. */
    private static final List<Class<? extends Event>> UNSCHEDULED = List.of(
            Event.Reversal.class, Event.Plan.class, Event.Extension.class, Event.Dispute.class, Event.BackBill.class);

    @Override
    public void changed(List<Changed> accounts) {
        Map<Long, Changed> byId = accounts.stream().collect(toMap(Changed::accountId, account -> account));
        Set<Long> toWatch = accounts.stream()
                .filter(account -> UNSCHEDULED.stream().anyMatch(account.history()::has))
                .map(Changed::accountId)
                .collect(Collectors.toCollection(TreeSet::new));
        List<Deposit> deposits = rows.list(
                DepositStore.SELECT
                        + "where d.account_id = any(?) and d.state in ('proposed', 'due', 'billed', 'held') and (d.demand <> '' or d.charge_entry_id is not null) order by d.id",
                (Object) byId.keySet().stream().mapToLong(Long::longValue).toArray());
        for (Deposit deposit : deposits) {
            Changed account = requireNonNull(byId.get(deposit.accountId()));
            if (deposit.state().isOpen()) {
                toWatch.add(deposit.accountId());
            }
            review(deposit, account);
        }
        if (!toWatch.isEmpty()) {
            jdbc.update("""
                            insert into deposit_watch (account_id) select unnest(?::bigint[])
                            on conflict (account_id) do update set quiet_since = null, revision = null""", toWatch.stream().mapToLong(Long::longValue).toArray());
        }
    }

    private void review(Deposit deposit, Changed account) {
        LocalDate day = account.history().lastDay(Collections.max(List.of(deposit.requiredOn(), clock.today())));
        if (deposit.state() == DepositState.HELD
                && deposit.chargeEntryId() != null
                && deposit.form() == null
                && deposit.held().equals(deposit.amount())
                && !deposit.isPaidIn(account.history().on(day))) {
            rows.note(deposit, day, "The payment of the bill that it was on has been reversed");
            deposit = rows.update(deposit, "update deposit set state = 'billed', secured_on = null where id = ?");
        }
        if (!deposit.demand().isEmpty() && !deposit.requiredOn().isBefore(account.from())) {
            RuleContext asked = contexts.about(deposit.accountId(), deposit.book(), deposit.requiredOn());
            if (DepositDemandRules.wasNeverRequired(deposit.asAsked(), asked, records.of(deposit.accountId(), day))) {
                demands.withdraw(deposit, day);
            }
        }
    }
}
