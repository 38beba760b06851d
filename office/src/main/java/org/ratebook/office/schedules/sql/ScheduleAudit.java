package org.ratebook.office.schedules.sql;

import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Checks resumption charges against the ledger, and schedule changes against services' terms. */
@Configuration(proxyBeanMethods = false)
class ScheduleAudit {

    @Bean
    AuditCheck resumptionsCheck(SqlClient jdbc) {
        return AuditCheck.query("Each charge for resuming service is in the ledger as it was worked out", jdbc, """
                select 'Service ' || r.service_id from resumption r left join ledger_posted_entry e on e.key = 'resuming:' || r.service_id
                where e.amount is distinct from r.amount""");
    }

    @Bean
    AuditCheck scheduleChangesCheck(SqlClient jdbc) {
        return AuditCheck.query("Each change of schedule that was made set the service's terms", jdbc, """
                select 'Schedule change ' || c.id from schedule_change c
                where c.status = 'made' and not exists (select from accounts_terms t where t.service_id = c.service_id and t.since = c.effective)""");
    }
}
