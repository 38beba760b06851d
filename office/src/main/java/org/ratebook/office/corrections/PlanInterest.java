package org.ratebook.office.corrections;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.corrections.Corrections;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.office.accounts.Inquiries;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.Kind;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.OpenItem;
import org.ratebook.office.standing.CloseOfDayStep;
import org.ratebook.office.standing.Standing;
import org.ratebook.office.standing.StandingSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Each month, charges the book's interest on a billing for unauthorized use for the days that it was under a kept plan.
 * On other days it is an ordinary debt, with the ordinary late charge.
 */
@Component
@Order(60)
class PlanInterest implements CloseOfDayStep {
    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Services services;
    private final Inquiries inquiries;
    private final Ledger ledger;
    private final Balances balances;
    private final ObjectProvider<StandingSource> standings;

    PlanInterest(
            JdbcClient jdbc,
            TransactionTemplate transaction,
            Services services,
            Inquiries inquiries,
            Ledger ledger,
            Balances balances,
            ObjectProvider<StandingSource> standings) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.services = services;
        this.inquiries = inquiries;
        this.ledger = ledger;
        this.balances = balances;
        this.standings = standings;
    }

    record Month(long id, long accountId, long serviceId, LocalDate interestThrough) {}

    @Override
    public String name() {
        return "Charge interest on plans for unauthorized use";
    }

    @Override
    public long close(LocalDate day) {
        long charged = 0;
        for (List<Month> due = due(day); !due.isEmpty(); due = due(day)) {
            for (Month month : due) {
                charged += Boolean.TRUE.equals(transaction.execute(status -> charge(month))) ? 1 : 0;
            }
        }
        return charged;
    }

    private List<Month> due(LocalDate day) {
        return jdbc.sql(
                        "select id, account_id, service_id, interest_through from correction where interest_through + interval '1 month' <= ? order by id")
                .param(day)
                .query(Month.class)
                .list();
    }

    /** On what is unpaid at the month's end, which is the least that it was. */
    private boolean charge(Month month) {
        ledger.lock(List.of(month.accountId()));
        LocalDate end = month.interestThrough().plusMonths(1);
        String key = Correction.ledgerKey(month.id());
        Money unpaid = Worksheet.sum(balances.unpaid(month.accountId(), end).stream()
                .filter(item -> item.key().equals(key))
                .map(OpenItem::unpaid));
        int claimed = jdbc.sql("update correction set interest_through = ? where id = ? and interest_through = ?")
                .params(Arrays.asList(unpaid.isZero() ? null : end, month.id(), month.interestThrough()))
                .update();
        if (claimed == 0 || unpaid.isZero()) {
            return false;
        }
        long days = month.interestThrough()
                .datesUntil(end)
                .filter(day -> underPlan(month.accountId(), key, day))
                .count();
        Optional<Assessment> interest = Corrections.unauthorizedUseInterest(
                inquiries.about(services.get(month.serviceId()), end), unpaid, end.minusDays(days));
        interest.ifPresent(owed -> ledger.charge(
                month.accountId(),
                end,
                Kind.INTEREST,
                owed.amount(),
                owed.label() + ", under a plan",
                owed.clause(),
                key + ":interest:" + end));
        return interest.isPresent();
    }

    private boolean underPlan(long accountId, String key, LocalDate day) {
        return standings.stream()
                .flatMap(source ->
                        source.on(new long[] {accountId}, day).getOrDefault(accountId, Standing.NONE).plans().stream())
                .anyMatch(plan -> plan.bills().contains(key)
                        && (plan.brokenOn() == null || plan.brokenOn().isAfter(day)));
    }
}
