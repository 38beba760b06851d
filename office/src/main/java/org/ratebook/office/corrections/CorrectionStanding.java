package org.ratebook.office.corrections;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ratebook.engine.collections.Debt;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.terms.Tally;
import org.ratebook.office.ledger.OpenItem;
import org.ratebook.office.standing.CreditMarks;
import org.ratebook.office.standing.Standing;
import org.ratebook.office.standing.StandingSource;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What corrections mean for an account's standing: which charges are back-bills, and who has diverted energy. */
@Component
class CorrectionStanding implements StandingSource, CreditMarks {
    private final JdbcClient jdbc;

    CorrectionStanding(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record BackBilled(
            long accountId, LocalDate correctsFrom, LocalDate correctsTo, boolean customerCaused, OpenItem charge) {
        Standing standing() {
            return Standing.of(charge.key(), new Debt.BackBill(correctsFrom, correctsTo, customerCaused))
                    .and(Standing.holdingBack(charge));
        }
    }

    /** The parts of one error are judged together, so that none falls under the book's limit by being posted apart. */
    @Override
    public Map<Long, Standing> on(long[] accountIds, LocalDate day) {
        return jdbc.sql("""
                select c.account_id, min(corrects_from) over error as corrects_from, max(corrects_to) over error as corrects_to, customer_caused,
                       e.id as entry_id, e.key, e.kind, e.description, e.date, e.due, e.amount,
                       case when plan_id is null and not customer_caused then withheld(e.id, e.date, :day) else 0 end as unpaid
                from correction c join ledger_entry e on e.key = 'correction:' || c.id
                where c.account_id = any(:ids) and c.amount > 0 and posted_on <= :day and (ended_on is null or ended_on > :day)
                window error as (partition by service_id, cause, found_on)""").param("ids", accountIds).param("day", day).query(BackBilled.class).list().stream()
                .collect(Collectors.toMap(BackBilled::accountId, BackBilled::standing, Standing::and));
    }

    @Override
    public Map<Long, List<CreditRecord.Entry>> through(long[] accountIds, LocalDate day) {
        Map<Long, List<CreditRecord.Entry>> marks = new HashMap<>();
        jdbc.sql("""
                select account_id, posted_on from correction
                where account_id = any(:ids) and cause = 'unauthorized-use' and status = 'posted' and continues is null and posted_on <= :day""").param("ids", accountIds).param("day", day).query((RowCallbackHandler) row ->
                marks.computeIfAbsent(row.getLong(1), id -> new ArrayList<>())
                        .add(new CreditRecord.Entry(
                                Tally.Mark.UNAUTHORIZED_USE, row.getObject(2, LocalDate.class), null)));
        return marks;
    }
}
