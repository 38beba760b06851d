package org.ratebook.office.projects;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.ratebook.engine.Refusal;
import org.ratebook.office.standing.CloseOfDayStep;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Close of day's work on projects. One that is refused stays due, and shows on the home page. */
@Component
@Order(70)
class ProjectsAtClose implements CloseOfDayStep {
    private static final Logger LOG = LoggerFactory.getLogger(ProjectsAtClose.class);

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final ProjectRecords records;
    private final Facilities facilities;
    private final Milestones milestones;

    ProjectsAtClose(
            JdbcClient jdbc,
            TransactionTemplate transaction,
            ProjectRecords records,
            Facilities facilities,
            Milestones milestones) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.records = records;
        this.facilities = facilities;
        this.milestones = milestones;
    }

    @Override
    public String name() {
        return "Charge for facilities";
    }

    @Override
    public long close(LocalDate day) {
        List<Long> due = jdbc.sql("select id from project where wakes_on <= ? order by id")
                .param(day)
                .query(Long.class)
                .list();
        long done = 0;
        for (long id : due) {
            try {
                transaction.executeWithoutResult(status -> wake(id, day));
                done++;
            } catch (Refusal refusal) {
                LOG.warn("Project {} was set aside on {}: {}", id, day, refusal.getMessage());
            }
        }
        return done;
    }

    private void wake(long id, LocalDate day) {
        Dossier dossier = facilities.catchUp(records.lock(id, day), day);
        dossier.automatic().forEach(task -> {
            LocalDate deadline = Objects.requireNonNull(task.deadline());
            if (!deadline.isAfter(day)) {
                milestones.step(id, new Requests.StepTaken(task.id(), deadline, false, "its deadline came"));
            }
        });
    }
}
