package org.ratebook.office.projects;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.ratebook.office.projects.sql.ProjectStore;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

/** Projects on the home page. */
@Configuration(proxyBeanMethods = false)
class ProjectsConfiguration {
    /** How far ahead a deadline is worth showing. */
    private static final int DAYS_AHEAD = 14;

    @Bean
    @Order(70)
    WorkSource projectsWaiting(ProjectStore store) {
        return today -> {
            LocalDate soon = today.plusDays(DAYS_AHEAD);
            LocalDate yesterday = today.minusDays(1);
            return List.of(
                    item(store.countDueBy(yesterday), "Projects past a deadline", "dueBy=" + yesterday, Tone.BAD),
                    item(
                            store.countDueBy(soon),
                            "Projects with a step due within " + DAYS_AHEAD + " days",
                            "dueBy=" + soon,
                            Tone.WARNING),
                    item(
                            store.count(ProjectStage.COMPLETED),
                            "Completed projects to settle",
                            "stage=completed",
                            Tone.INFO));
        };
    }

    private static WorkItem item(long count, String label, String query, Tone tone) {
        return new WorkItem(count, label, "/projects?" + query, tone, Permission.SERVE_CUSTOMERS);
    }
}
