package org.ratebook.office.projects.rules;

import java.time.LocalDate;
import java.util.Objects;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.ratebook.office.projects.Milestones;
import org.ratebook.office.projects.ProjectRequests;
import org.ratebook.office.projects.ProjectSnapshot;
import org.ratebook.office.projects.SpecialFacilities;
import org.ratebook.office.projects.sql.ProjectStore;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Posts projects' recurring charges and records the steps whose deadlines have come. A project that fails stays due.
 */
@Component
@Order(70)
public record ProjectCloseOfDayStep(
        ProjectStore store, SpecialFacilities facilities, Milestones milestones, Moves moves)
        implements CloseOfDayStep {

    @Override
    public String name() {
        return "Charge for facilities";
    }

    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {

        return batch.each(store.due(day), ProjectStore.Due::accountId, project -> {
            process(project.id(), day);
            return true;
        });
    }

    private void process(long id, LocalDate day) {
        moves.lock();
        ProjectSnapshot snapshot = facilities.catchUp(store.lock(id, day), day);
        snapshot.automatic().forEach(task -> {
            LocalDate deadline = Objects.requireNonNull(task.deadline());
            if (!deadline.isAfter(day)) {
                milestones.step(id, new ProjectRequests.StepTaken(task.id(), deadline, false, "its deadline came"));
            }
        });
    }
}
