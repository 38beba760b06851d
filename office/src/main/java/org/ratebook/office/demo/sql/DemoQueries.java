package org.ratebook.office.demo.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** What the demo needs to know and no area's service answers. */
@Component
public record DemoQueries(SqlClient jdbc) {
    public record Newcomer(long accountId, String book) {}

    public boolean hasAccountsOrValues() {
        return jdbc.one(
                Boolean.class,
                "select exists (select from accounts_account) or exists (select from tariffs_latest_value)");
    }

    public long lastCheckBefore(LocalDate day) {
        return jdbc.one(Long.class, """
                select max(id) from payments_payment
                where method = 'check' and held_in is null and date < ?""", day);
    }

    /** The accounts that were closed months ago and still owe. */
    public List<Long> closedDebts() {
        return jdbc.list(Long.class, "select account_id from collections_closed_debt order by account_id");
    }

    /** The services that start on a day, for accounts that have had no credit decision. */
    public List<Newcomer> newcomers(LocalDate day) {
        return jdbc.list(Newcomer.class, """
                        select account_id, book from accounts_service s where established and starts_on = ?
                        and not exists (select from deposits_credit_decision where account_id = s.account_id) order by id""", day);
    }

    public Optional<Long> firstProposedDeposit() {
        return jdbc.find(Long.class, "select id from deposits_proposed order by id limit 1");
    }
}
