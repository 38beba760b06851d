package org.ratebook.office.platform.database;

import org.springframework.stereotype.Component;

/**
 * Keeps the query planner informed after bulk work. Autovacuum would do it within a minute, but the next step does not
 * wait, and an embedded server may stop before then.
 */
@Component
public record PlannerStatistics(SqlClient jdbc) {

    /** Analyses the tables that the current transaction has changed by a thousand rows and by a tenth. */
    @SuppressWarnings("AssembledSql") // The catalog names the tables, already quoted.
    public void refresh() {
        jdbc.list(String.class, """
                select relid::regclass::text
                from pg_stat_xact_user_tables join pg_class on oid = relid
                where schemaname = current_schema() and n_tup_ins + n_tup_upd >= greatest(1000, reltuples / 10)""").forEach(table -> jdbc.update("analyze (skip_locked) " + table));
    }
}
