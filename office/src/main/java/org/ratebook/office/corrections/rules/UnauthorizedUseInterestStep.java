package org.ratebook.office.corrections.rules;

import java.time.LocalDate;
import java.util.Arrays;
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
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.platform.database.SqlClient;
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
        SqlClient jdbc, Services services, RuleContexts contexts, Ledger ledger, AccountHistories histories)
        implements CloseOfDayStep {

    record Month(long id, long accountId, long serviceId, LocalDate interestThrough) {}

    @Override
    public String name() {
        return "Charge interest on plans for unauthorized use";
    }

    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {
        long charged = 0;
        // A month that fails stays due, and holds back the later ones.
        Set<Month> tried = new HashSet<>();
        for (List<Month> due = due(day); !tried.containsAll(due); due = due(day)) {
            charged += batch.each(due.stream().filter(tried::add).toList(), Month::accountId, this::charge);
        }
        return charged;
    }

    private List<Month> due(LocalDate day) {
        return jdbc.list(
                Month.class,
                "select id, account_id, service_id, interest_through from correction where interest_through + interval '1 month' <= ? order by id",
                day);
    }

    /** On what is unpaid at the month's end, which is the least that it was. */
    private boolean charge(Month month) {
        ledger.lock(List.of(month.accountId()));
        LocalDate end = month.interestThrough().plusMonths(1);
        String key = Correction.ledgerKey(month.id());
        AccountHistory history = histories.from(month.accountId(), month.interestThrough());
        Money unpaid = history.on(end).unpaidOf(key);
        int claimed = jdbc.sql("update correction set interest_through = ? where id = ? and interest_through = ?")
                .params(Arrays.asList(unpaid.isZero() ? null : end, month.id(), month.interestThrough()))
                .update();
        if (claimed == 0 || unpaid.isZero()) {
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
