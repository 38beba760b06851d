package org.ratebook.office.projects.rules;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.ratebook.office.projects.Milestones;
import org.ratebook.office.projects.ProjectRequests;
import org.ratebook.office.projects.ProjectSnapshot;
import org.ratebook.office.projects.SpecialFacilities;
import org.ratebook.office.projects.sql.ProjectStore;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Close of day's work on projects. One that fails stays due. */
@Component
@Order(70)
public record ProjectCloseOfDayStep(
        SqlClient jdbc, ProjectStore records, SpecialFacilities facilities, Milestones milestones, Moves moves)
        implements CloseOfDayStep {

    @Override
    public String name() {
        return "Charge for facilities";
    }

    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {
        record Due(long id, long accountId) {}
        List<Due> due = jdbc.list(Due.class, "select id, account_id from project where wakes_on <= ? order by id", day);
        return batch.each(due, Due::accountId, project -> {
            wake(project.id(), day);
            return true;
        });
    }

    private void wake(long id, LocalDate day) {
        moves.lock();
        ProjectSnapshot snapshot = facilities.catchUp(records.lock(id, day), day);
        snapshot.automatic().forEach(task -> {
            LocalDate deadline = Objects.requireNonNull(task.deadline());
            if (!deadline.isAfter(day)) {
                milestones.step(id, new ProjectRequests.StepTaken(task.id(), deadline, false, "its deadline came"));
            }
        });
    }
}
