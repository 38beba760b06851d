package org.ratebook.office.schedules;

import java.util.List;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.mail.AttachmentSource;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.ratebook.office.schedules.sql.ScheduleStore;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Schedule changes on the home page and as mail attachments. */
@Configuration
class SchedulesConfiguration {
    @Bean
    WorkSource schedulesWork(ScheduleStore store) {
        return today -> List.of(new WorkItem(
                store.countWaiting(),
                "Services outside their schedule's limits",
                "/schedule-changes",
                Tone.WARNING,
                Permission.SERVE_CUSTOMERS));
    }

    @Bean
    AttachmentSource scheduleChangeAttachments(ScheduleChanges changes) {
        return AttachmentSource.byId(ScheduleChanges.LETTER, changes::letter);
    }
}
