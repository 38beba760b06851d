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
import org.ratebook.engine.works.Step;
import org.ratebook.office.accounts.MoveIn;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.accounts.Tariffs;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.Permission;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Moves a project from quote to completion, past whatever its book puts in the way. */
@Service
public class Milestones {
    private static final int LAST_READ_DAY = 28;

    private final ProjectRecords records;
    private final Advances advances;
    private final Moves moves;
    private final ActingUser user;

    Milestones(ProjectRecords records, Advances advances, Moves moves, ActingUser user) {
        this.records = records;
        this.advances = advances;
        this.moves = moves;
        this.user = user;
    }

    /** Records the signed contract. A design deposit for the same address is credited at once, if it is in time. */
    @Transactional
    public Dossier contract(long id, Requests.Happening signed) {
        pass(id, signed, "record the contract", Stage.QUOTED, Step.Gate.CONTRACT);
        Dossier dossier =
                records.add(id, Event.of(signed.date(), Event.Type.CONTRACTED, signed.note()), Stage.CONTRACTED);
        for (Advances.Deposit deposit : advances.creditable(dossier, signed.date())) {
            if (dossier.work().connects()
                    && deposit.project()
                            .address()
                            .equalsIgnoreCase(dossier.project().address())) {
                dossier = advances.credit(
                        id,
                        new Requests.DepositCredit(
                                signed.date(), deposit.project().id()));
            }
        }
        return dossier;
    }

    @Transactional
    public Dossier start(long id, Requests.Happening started) {
        pass(id, started, "start the work", Stage.CONTRACTED, Step.Gate.WORK);
        return records.add(id, Event.of(started.date(), Event.Type.STARTED, started.note()), Stage.STARTED);
    }

    @Transactional
    public Dossier complete(long id, Requests.Happening completed) {
        pass(id, completed, "complete the work", Stage.STARTED, Step.Gate.COMPLETION);
        return records.add(id, Event.of(completed.date(), Event.Type.COMPLETED, completed.note()), Stage.COMPLETED);
    }

    /** Records a step. A decision takes a manager, and reasons. */
    @Transactional
    public Dossier step(long id, Requests.StepTaken taken) {
        moves.lock();
        Dossier dossier = records.lock(id, taken.date());
        List<String> open = dossier.openSteps().stream().map(Quote.Task::id).toList();
        Quote.Task task = dossier.openSteps().stream()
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
        String schedule = dossier.step(task.id()).opens();
        if (schedule != null) {
            openService(dossier, schedule, taken.date());
        }
        Event.Type kind = !decision ? Event.Type.STEP_DONE : taken.denied() ? Event.Type.DENIED : Event.Type.GRANTED;
        String detail =
                task.label() + (decision ? ", by " + task.decidedBy() : "") + (note.isEmpty() ? "" : ": " + note);
        return records.add(id, Event.of(taken.date(), kind, detail).ofStep(task.id()));
    }

    private void pass(long id, Requests.Happening happening, String action, Stage from, Step.Gate gate) {
        Dossier dossier = records.lock(id, happening.date());
        dossier.require(action, from);
        dossier.requireInOrder();
        new Verdict(dossier.objections(gate)).require();
    }

    private void openService(Dossier dossier, String schedule, LocalDate on) {
        Project project = dossier.project();
        Map<String, String> inputs = new HashMap<>(dossier.answers());
        inputs.keySet()
                .retainAll(Tariffs.inputsOf(dossier.inquiry().book(), schedule).keySet());
        int cycle = Math.min(on.getDayOfMonth(), LAST_READ_DAY);
        moves.moveIn(
                project.account(),
                new MoveIn(on, project.address(), project.book(), schedule, cycle, null, inputs, Map.of()));
    }
}
