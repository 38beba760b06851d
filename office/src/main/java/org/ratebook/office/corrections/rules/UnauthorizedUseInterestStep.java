package org.ratebook.office.corrections.rules;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.OpenItem;
import org.ratebook.engine.corrections.CorrectionRules;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.corrections.Correction;
import org.ratebook.office.corrections.sql.CorrectionStore;
import org.ratebook.office.corrections.sql.CorrectionStore.InterestMonth;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Each month, charges the book's interest on a billing for unauthorized use for the days that it was under a kept plan.
 * On other days it is an ordinary debt, with the ordinary late charge.
 */
@Component
@Order(60)
public record UnauthorizedUseInterestStep(
        CorrectionStore store, Services services, RuleContexts contexts, Ledger ledger, AccountHistories histories)
        implements CloseOfDayStep {

    @Override
    public String name() {
        return "Charge interest on plans for unauthorized use";
    }

    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {
        long charged = 0;
        // A month that fails stays due, and blocks the later months.
        Set<InterestMonth> tried = new HashSet<>();
        for (List<InterestMonth> due = store.interestDue(day); !tried.containsAll(due); due = store.interestDue(day)) {
            charged += batch.each(due.stream().filter(tried::add).toList(), InterestMonth::accountId, this::charge);
        }
        return charged;
    }

    /** Charges interest on the balance at the month's end, which is its lowest in the month. */
    private boolean charge(InterestMonth month) {
        ledger.lock(List.of(month.accountId()));
        LocalDate end = month.interestThrough().plusMonths(1);
        String key = Correction.ledgerKey(month.id());
        AccountHistory history = histories.from(month.accountId(), month.interestThrough());
        Money unpaid = history.on(end).unpaidOf(key);
        if (!store.advanceInterest(month, unpaid.isZero() ? null : end) || unpaid.isZero()) {
            return false;
        }
        long days = month.interestThrough()
                .datesUntil(end)
                .filter(day -> history.on(day).items().stream()
                        .anyMatch(item -> item.charge().key().equals(key) && item.terms() == OpenItem.Terms.ON_PLAN))
                .count();
        Optional<Assessment> interest = CorrectionRules.unauthorizedUseInterest(
                contexts.about(services.get(month.serviceId()), end), unpaid, end.minusDays(days));
        interest.ifPresent(owed -> ledger.post(
                Posting.of(key + ":interest:" + end, EntryKind.INTEREST, end, owed.label() + ", under a plan")
                        .account(month.accountId())
                        .service(month.serviceId())
                        .clause(owed.clause())
                        .charge(GlAccount.LATE_CHARGES, owed.amount())
                        .build()));
        return interest.isPresent();
    }
}
