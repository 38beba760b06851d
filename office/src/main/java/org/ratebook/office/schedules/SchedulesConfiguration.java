package org.ratebook.office.schedules;

import java.util.List;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.mail.AttachmentSource;
import org.ratebook.office.platform.navigation.NavigationItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.ratebook.office.schedules.sql.ScheduleStore;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Schedule changes in the menu, on the home page and as mail attachments. */
@Configuration
class SchedulesConfiguration {
    @Bean
    NavigationItem scheduleChangesNavigation() {
        return new NavigationItem(Section.BILLING, 50, "Schedule transfers", "/schedule-changes", Permission.VIEW);
    }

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
