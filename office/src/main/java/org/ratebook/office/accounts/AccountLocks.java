package org.ratebook.office.accounts;

import java.util.Collection;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Locks accounts until the transaction ends. Named locks are taken before these, and services after. */
@Component
public class AccountLocks {
    private final SqlClient jdbc;

    AccountLocks(SqlClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Takes these accounts and all that are linked to them in order of id, so two callers cannot wait for each other. */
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

    /** From now on, locking the first account locks the second, because a posting to it can lead to one there. */
    public void link(long accountId, long linkedId) {
        jdbc.update("insert into account_link values (?, ?) on conflict do nothing", accountId, linkedId);
    }
}
