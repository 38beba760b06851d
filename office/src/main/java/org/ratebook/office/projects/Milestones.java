package org.ratebook.office.projects;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ratebook.engine.Names;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.quoting.Quote;
import org.ratebook.engine.works.ProjectStep;
import org.ratebook.office.accounts.MoveIn;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.projects.sql.ProjectStore;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Moves a project from quote to completion, checking its book's conditions at each stage. */
@Service
public class Milestones {
    private static final int LAST_READ_DAY = 28;

    private final ProjectStore store;
    private final Advances advances;
    private final Moves moves;
    private final ActingUser user;

    Milestones(ProjectStore store, Advances advances, Moves moves, ActingUser user) {
        this.store = store;
        this.advances = advances;
        this.moves = moves;
        this.user = user;
    }

    /** Records the signed contract. A design deposit for the same address is credited at once, if it is in time. */
    @Transactional
    public ProjectSnapshot contract(long id, ProjectRequests.MilestoneDate signed) {
        requireReady(id, signed, "record the contract", ProjectStage.QUOTED, ProjectStep.Gate.CONTRACT);
        ProjectSnapshot snapshot = store.add(
                id,
                ProjectEvent.of(signed.date(), ProjectEvent.Type.CONTRACTED, signed.note()),
                ProjectStage.CONTRACTED);
        for (Advances.Deposit deposit : advances.creditable(snapshot, signed.date())) {
            if (snapshot.work().connects()
                    && deposit.project()
                            .address()
                            .equalsIgnoreCase(snapshot.project().address())) {
                snapshot = advances.credit(
                        id,
                        new ProjectRequests.DepositCredit(
                                signed.date(), deposit.project().id()));
            }
        }
        return snapshot;
    }

    @Transactional
    public ProjectSnapshot start(long id, ProjectRequests.MilestoneDate started) {
        requireReady(id, started, "start the work", ProjectStage.CONTRACTED, ProjectStep.Gate.WORK);
        return store.add(
                id, ProjectEvent.of(started.date(), ProjectEvent.Type.STARTED, started.note()), ProjectStage.STARTED);
    }

    @Transactional
    public ProjectSnapshot complete(long id, ProjectRequests.MilestoneDate completed) {
        requireReady(id, completed, "complete the work", ProjectStage.STARTED, ProjectStep.Gate.COMPLETION);
        return store.add(
                id,
                ProjectEvent.of(completed.date(), ProjectEvent.Type.COMPLETED, completed.note()),
                ProjectStage.COMPLETED);
    }

    /** Records a step. A step that is a decision needs a manager and reasons. */
    @Transactional
    public ProjectSnapshot step(long id, ProjectRequests.StepTaken taken) {
        moves.lock();
        ProjectSnapshot snapshot = store.lock(id, taken.date());
        List<String> open = snapshot.openSteps().stream().map(Quote.Task::id).toList();
        Quote.Task task = snapshot.openSteps().stream()
                .filter(each -> each.id().equals(taken.step()))
                .findFirst()
                .orElseThrow(() -> new Refusal(new Problem(
                        "step",
                        "'" + taken.step() + "' is not a step that can be recorded now.",
                        open.isEmpty() ? "None is open." : Names.suggest(taken.step(), open))));
        boolean decision = task.decidedBy() != null;
        if (decision) {
            user.require(Permission.APPROVE);
        }
        LocalDate earliest = Objects.requireNonNullElse(task.from(), LocalDate.MIN);
        String note = Objects.requireNonNullElse(taken.note(), "").strip();
        new MoneyChecks()
                .require(
                        !taken.date().isBefore(earliest),
                        "date",
                        "It follows something done on " + earliest + ".",
                        "Use that day or a later one.")
                .require(
                        !decision || !note.isEmpty(),
                        "note",
                        "A decision needs its reasons.",
                        "Give them, or the resolution's number.")
                .require(
                        decision || !taken.denied(),
                        "denied",
                        "This step is not a decision.",
                        "Record it when it is done.")
                .refuseIfAny();
        String schedule = snapshot.step(task.id()).opens();
        if (schedule != null) {
            openService(snapshot, schedule, taken.date());
        }
        ProjectEvent.Type kind = !decision
                ? ProjectEvent.Type.STEP_DONE
                : taken.denied() ? ProjectEvent.Type.DENIED : ProjectEvent.Type.GRANTED;
        String detail =
                task.label() + (decision ? ", by " + task.decidedBy() : "") + (note.isEmpty() ? "" : ": " + note);
        return store.add(id, ProjectEvent.of(taken.date(), kind, detail).ofStep(task.id()));
    }

    private void requireReady(
            long id, ProjectRequests.MilestoneDate milestone, String action, ProjectStage from, ProjectStep.Gate gate) {
        ProjectSnapshot snapshot = store.lock(id, milestone.date());
        snapshot.require(action, from);
        snapshot.requireInOrder();
        new Verdict(snapshot.objections(gate)).require();
    }

    private void openService(ProjectSnapshot snapshot, String schedule, LocalDate on) {
        Project project = snapshot.project();
        Map<String, String> inputs = new HashMap<>(snapshot.answers());
        inputs.keySet()
                .retainAll(ScheduleCatalog.inputsOf(snapshot.context().book(), schedule)
                        .keySet());
        int cycle = Math.min(on.getDayOfMonth(), LAST_READ_DAY);
        moves.moveIn(
                project.account(),
                new MoveIn(on, project.address(), project.book(), schedule, cycle, null, inputs, Map.of()));
    }
}
