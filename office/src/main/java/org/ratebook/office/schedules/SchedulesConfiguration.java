package org.ratebook.office.schedules;

import java.util.List;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.mail.AttachmentSource;
import org.ratebook.office.platform.navigation.NavigationItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Changes of schedule in the menu, on the home page, in the mail and in the audit. */
@Configuration
class SchedulesConfiguration {
    @Bean
    NavigationItem scheduleChangesNavigation() {
        return new NavigationItem(Section.BILLING, 50, "Schedule transfers", "/schedule-changes", Permission.VIEW);
    }

    @Bean
    WorkSource schedulesWork(SqlClient jdbc) {
        return today -> List.of(new WorkItem(
                jdbc.one(Long.class, "select count(*) from schedule_change where status = 'waiting'"),
                "Services outside their schedule's limits",
                "/schedule-changes",
                Tone.WARNING,
                Permission.SERVE_CUSTOMERS));
    }

    @Bean
    AttachmentSource scheduleChangeAttachments(ScheduleChanges changes) {
        return AttachmentSource.byId(ScheduleChanges.LETTER, changes::letter);
    }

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
