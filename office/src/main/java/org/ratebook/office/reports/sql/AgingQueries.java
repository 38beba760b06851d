package org.ratebook.office.reports.sql;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.platform.Lists;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Reads what was past due on a day from the accounts' positions, for the aging report to add up. */
@Component
record AgingQueries(SqlClient jdbc, AccountHistories histories) {
    private static final int ACCOUNTS_AT_ONCE = 5_000;

    /** Each item's account, days past due and cents, as three arrays. */
    Map<String, long[]> pastDue(LocalDate day) {
        LongStream.Builder accounts = LongStream.builder();
        LongStream.Builder days = LongStream.builder();
        LongStream.Builder cents = LongStream.builder();
        for (List<Long> some : Lists.split(mayBeLate(day), ACCOUNTS_AT_ONCE)) {
            histories
                    .from(some, day)
                    .forEach((id, history) -> history.on(day).items().stream()
                            .filter(item -> item.isPastDue(day))
                            .forEach(item -> {
                                accounts.add(id);
                                days.add(ChronoUnit.DAYS.between(requireNonNull(item.payBy()), day));
                                cents.add(item.unpaid().cents());
                            }));
        }
        return Map.of(
                "accounts",
                accounts.build().toArray(),
                "days",
                days.build().toArray(),
                "cents",
                cents.build().toArray());
    }

    /**
     * Filters out the many accounts that owe no more than their charges that are not due yet. That is safe unless one
     * of those was cancelled or paid out of turn, or the account has had an arrangement or a dispute.
     */
    private List<Long> mayBeLate(LocalDate day) {
        return jdbc.sql("""
                        select account_id
                        from (select account_id, balance as amount from ledger_account_balance
                              union all select account_id, -amount from ledger_posted_entry where date > :day
                              union all select account_id, -amount from ledger_standing_entry e
                              where date <= :day and due >= :day and amount > 0

                                and not exists (select from ledger_posted_entry aimed where aimed.applies_to = e.id)) owed
                        group by account_id having sum(amount) > 0
                        union select account_id from closeofday_change""")
                .param("day", day)
                .query((row, index) -> row.getLong(1))
                .list();
    }
}
