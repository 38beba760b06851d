package org.ratebook.office.disputes;

import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import org.ratebook.engine.collections.AccountFacts;
import org.ratebook.engine.collections.AccountFacts.DisputedSum;
import org.ratebook.office.ledger.OpenItem;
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

    record Open(long accountId, LocalDate receivedOn, LocalDate raisedOn, boolean unable, OpenItem charge) {
        Standing standing() {
            DisputedSum unpaid = unable ? DisputedSum.UNAFFORDABLE : DisputedSum.WITHHELD;
            return Standing.of(new AccountFacts.Dispute(
                            charge.key(), receivedOn, raisedOn, charge.unpaid().isZero() ? DisputedSum.PAID : unpaid))
                    .and(Standing.holdingBack(charge));
        }
    }

    @Override
    public Map<Long, Standing> on(long[] accountIds, LocalDate day) {
        return jdbc.sql("""
                select d.account_id, d.received_on, d.raised_on, coalesce(d.unable_since <= :day, false) as unable,
                       d.entry_id, e.key, e.kind, e.description, e.date, e.due, e.amount, withheld(e.id, d.raised_on, :day) as unpaid
                from dispute d join ledger_entry e on e.id = d.entry_id
                where d.account_id = any(:ids) and exists (
                    select from dispute_round r
                    where r.dispute_id = d.id and r.asked_on <= :day and (r.ends_on is null or r.ends_on > :day))""").param("ids", accountIds).param("day", day).query(Open.class).list().stream()
                .collect(Collectors.toMap(Open::accountId, Open::standing, Standing::and));
    }
}
