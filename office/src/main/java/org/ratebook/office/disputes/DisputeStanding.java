package org.ratebook.office.disputes;

import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import org.ratebook.engine.collections.AccountFacts;
import org.ratebook.office.standing.Standing;
import org.ratebook.office.standing.StandingSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Tells close of day and the shut-off guard which disputes were open on a day, and what was done about each sum. */
@Component
class DisputeStanding implements StandingSource {
    private final JdbcClient jdbc;

    DisputeStanding(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Open(long accountId, String key, LocalDate receivedOn, LocalDate raisedOn, AccountFacts.DisputedSum sum) {}

    @Override
    public Map<Long, Standing> on(long[] accountIds, LocalDate day) {
        return jdbc.sql("""
                select d.account_id, e.key, d.received_on, d.raised_on,
                       case when dispute_withheld(d.id, :day) = 0 then 'paid'
                            when d.unable_since <= :day then 'unaffordable' else 'withheld' end as sum
                from dispute d join ledger_entry e on e.id = d.entry_id
                where d.account_id = any(:ids) and exists (
                    select from dispute_round r
                    where r.dispute_id = d.id and r.asked_on <= :day and (r.ends_on is null or r.ends_on > :day))""").param("ids", accountIds).param("day", day).query(Open.class).list().stream()
                .collect(Collectors.toMap(
                        Open::accountId,
                        open -> Standing.of(
                                new AccountFacts.Dispute(open.key(), open.receivedOn(), open.raisedOn(), open.sum())),
                        Standing::and));
    }
}
