package org.ratebook.office.plans;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentListener;
import org.ratebook.office.standing.CloseOfDayStep;
import org.ratebook.office.standing.EachApart;
import org.ratebook.office.standing.Watchlist;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Notes the plans that were broken or paid off, and wakes collections wherever an arrangement has run out. */
@Component
@Order(110)
class PlanStep implements CloseOfDayStep, PaymentListener {
    private final JdbcClient jdbc;
    private final PlanRows rows;
    private final Watchlist watchlist;
    private final EachApart eachApart;

    PlanStep(JdbcClient jdbc, PlanRows rows, Watchlist watchlist, EachApart eachApart) {
        this.jdbc = jdbc;
        this.rows = rows;
        this.watchlist = watchlist;
        this.eachApart = eachApart;
    }

    private record Noted(long id, long accountId, PlanState state, LocalDate stateOn, boolean recheck) {}

    private record Change(Noted was, PlanState state, LocalDate since) {}

    @Override
    public String name() {
        return "Check payment plans and extensions";
    }

    @Override
    public long close(LocalDate day) {
        List<Noted> open = jdbc.sql("""
                        select * from plan where (state = 'kept' or recheck) and closed_on is null and state_on <= ?
                        order by id""").param(day).query(Noted.class).list();
        long changed = eachApart.run(open, chunk -> changes(chunk, day), this::note);
        List<Long> runOut = jdbc.sql("""
                        select account_id from extension where until = :eve
                        union
                        select account_id from plan, generate_series(0, months - 1) month
                        where state = 'kept' and kind = 'repayment' and first_due + month * interval '1 month' = :eve""")
                .param("eve", day.minusDays(1))
                .query((row, index) -> row.getLong(1))
                .list();
        eachApart.run(runOut, accountId -> {
            watchlist.lookAgain(accountId, day);
            return true;
        });
        return changed;
    }

    /** A payment that is entered late, but dated before a plan broke, may mend it. */
    @Override
    public void posted(List<Payment> payments) {
        jdbc.sql("""
                        update plan p set recheck = true from unnest(?::bigint[], ?::date[]) paid (account_id, date)
                        where p.account_id = paid.account_id and p.state = 'broken' and paid.date < p.state_on""")
                .params(
                        payments.stream().mapToLong(Payment::accountId).toArray(),
                        payments.stream().map(Payment::date).toArray(LocalDate[]::new))
                .update();
    }

    private List<Change> changes(List<Noted> chunk, LocalDate day) {
        Map<Long, Noted> noted = chunk.stream().collect(Collectors.toMap(Noted::id, each -> each));
        List<Change> changes = new ArrayList<>();
        rows.of(chunk.stream().mapToLong(Noted::accountId).distinct().toArray(), day).values().stream()
                .flatMap(List::stream)
                .forEach(plan -> {
                    Noted was = noted.get(plan.plan().id());
                    if (was != null) {
                        PlanProgress now = plan.on(day);
                        if (was.recheck() || now.state() != was.state()) {
                            changes.add(new Change(was, now.state(), now.since()));
                        }
                    }
                });
        return changes;
    }

    private boolean note(Change change) {
        Noted was = change.was();
        watchlist.lookAgain(was.accountId(), was.recheck() ? was.stateOn() : change.since());
        jdbc.sql("update plan set state = ?, state_on = ?, recheck = false where id = ? and closed_on is null")
                .params(change.state(), change.since(), was.id())
                .update();
        return change.state() != was.state();
    }
}
