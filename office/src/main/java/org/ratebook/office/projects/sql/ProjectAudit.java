package org.ratebook.office.projects.sql;

import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Checks that projects' advances and charges agree with the ledger. */
@Configuration(proxyBeanMethods = false)
class ProjectAudit {

    @Bean
    AuditCheck projectAdvancesCheck(SqlClient jdbc) {
        return AuditCheck.query("What projects hold is what the ledger holds for them", jdbc, """
                select format('The projects of account %s hold %s, but the ledger holds %s.',
                              a.account, sum(own), sum(ledger))
                from (select p.account_id, e.held as own, 0 as ledger
                      from project_event e join project p on p.id = e.project_id
                      union all
                      select account_id, 0, -amount from ledger_line
                      where account_id in (select account_id from project) and gl_account = 'advances:projects') lines
                join accounts_account a using (account_id)
                group by a.account having sum(own) <> sum(ledger)
                union all
                select format('Project %s is %s and holds %s.', p.id, p.stage, sum(e.held))
                from project p join project_event e on e.project_id = p.id
                group by p.id
                having sum(e.held) < 0 or (sum(e.held) > 0 and p.stage in ('settled', 'ended', 'cancelled'))""");
    }

    @Bean
    AuditCheck projectChargesCheck(SqlClient jdbc) {
        return AuditCheck.query("Each project's charges are in the ledger, and add up to its final price", jdbc, """
                select format('Project %s was charged %s on %s, but the ledger has %s.',
                              e.project_id, e.charged, e.date, posted)
                from project_event e
                cross join lateral (select -coalesce(sum(amount), 0) as posted from ledger_line
                                    where entry_id = e.entry_id
                                      and gl_account not in ('receivable', 'advances:projects')) entry
                where e.charged <> 0 and e.charged <> posted
                union all
                select format('Project %s was settled at %s, but charged %s.', p.id, p.total, sum(e.charged))
                from project p join project_event e on e.project_id = p.id
                where p.stage in ('settled', 'ended') and e.kind in ('invoiced', 'settled')
                group by p.id having sum(e.charged) <> p.total""");
    }
}
