package org.ratebook.office.accounts.sql;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.AccountLocks;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

@Component
class AccountLockStore implements AccountLocks {
    private final SqlClient jdbc;

    AccountLockStore(SqlClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    @Transactional(propagation = Propagation.MANDATORY)
    public void lock(Collection<Long> accountIds) {
        jdbc.sql("""
                with recursive linked (id) as (
                    select linked_id from account_link where account_id = any(:ids)
                    union select l.linked_id from account_link l join linked on l.account_id = linked.id)
                select count(*) from (
                    select from account where id = any(:ids::bigint[] || array(select id from linked))
                    order by id for no key update) held""")
                .param("ids", accountIds.stream().mapToLong(Long::longValue).toArray())
                .query(Long.class)
                .single();
    }

    @Override
    public void link(long accountId, long linkedId) {
        jdbc.update("insert into account_link values (?, ?) on conflict do nothing", accountId, linkedId);
    }

    @Override
    @Transactional(propagation = Propagation.MANDATORY)
    public List<Billable> lockForBilling(
            List<Long> accountIds, LocalDate on, @Nullable Integer cycle, boolean issuing) {
        lock(accountIds);
        return jdbc.sql("""
                select id, account_id, billed_through from service
                where billed_through < :on and (stops_on is null or billed_through < stops_on)
                  and (cast(:cycle as integer) is null or cycle = :cycle) and account_id = any(:ids)
                order by id""" + (issuing ? " for no key update" : ""))
                .param("on", on)
                .param("cycle", cycle)
                .param("ids", accountIds.stream().mapToLong(Long::longValue).toArray())
                .query((row, index) -> new Billable(row.getLong(1), row.getLong(2), row.getObject(3, LocalDate.class)))
                .list();
    }
}
