package org.ratebook.office.projects;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.quoting.ItemizedAmount;
import org.ratebook.engine.works.WorkType;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.projects.rules.ProjectPostings;
import org.ratebook.office.projects.rules.QuoteAnswers;
import org.ratebook.office.projects.sql.ProjectStore;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Special facilities after construction: their recurring charges, readjustment and termination. */
@Service
public class SpecialFacilities {
    private final ProjectStore store;
    private final ProjectPostings postings;

    SpecialFacilities(ProjectStore store, ProjectPostings postings) {
        this.store = store;
        this.postings = postings;
    }

    /** Changes the recurring charge for the periods that end after this day. */
    @Transactional
    public ProjectSnapshot readjust(long id, ProjectRequests.Figures change) {
        ProjectSnapshot snapshot = store.lock(id, change.date());
        snapshot.requireInOrder();
        Map<String, Input> questions = snapshot.questions().toReadjust();
        Map<String, String> answers = QuoteAnswers.to(questions, change.inputs());
        new MoneyChecks()
                .require(snapshot.mayReadjust(), "", "This project has no running charge that can be changed.", "")
                .require(!answers.isEmpty(), "", "No new figure is given.", "Give at least one.")
                .require(change.note() != null, "note", "No reason is given.", "Say what has changed.")
                .refuseIfAny();
        catchUp(snapshot, change.date());
        store.amend(id, answers);
        String detail = QuoteAnswers.described(questions, answers) + ". " + change.note();
        return store.add(id, ProjectEvent.of(change.date(), ProjectEvent.Type.READJUSTED, detail));
    }

    /** Takes the customer's notice. The contract ends when the book's notice has run, which may be the same day. */
    @Transactional
    public ProjectSnapshot giveNotice(long id, ProjectRequests.Figures notice) {
        ProjectSnapshot snapshot = store.lock(id, notice.date());
        snapshot.require("end its contract", ProjectStage.SETTLED);
        snapshot.requireInOrder();
        new MoneyChecks()
                .require(snapshot.mayEnd(), "", "This project has no contract still to end.", "")
                .refuseIfAny();
        store.amend(id, QuoteAnswers.to(snapshot.questions().toEnd(), notice.inputs()));
        ProjectSnapshot noticed =
                store.add(id, ProjectEvent.of(notice.date(), ProjectEvent.Type.NOTICE_GIVEN, notice.note()));
        // Worked out now, so that a missing figure is asked of the clerk and not found at close of day.
        ending(noticed, noticed.endsOn().orElseThrow());
        return catchUp(noticed, notice.date());
    }

    /** Charges each period that has ended by this day, and ends the contract if its notice has run. */
    public ProjectSnapshot catchUp(ProjectSnapshot from, LocalDate day) {
        ProjectSnapshot snapshot = from;
        while (snapshot.nextChargeOn().filter(due -> !due.isAfter(day)).isPresent()) {
            snapshot = charge(snapshot, snapshot.nextChargeOn().orElseThrow());
        }
        Optional<LocalDate> ended = snapshot.endsOn().filter(ends -> !ends.isAfter(day));
        return ended.isPresent() && snapshot.project().stage() == ProjectStage.SETTLED
                ? end(snapshot, ended.get())
                : snapshot;
    }

    private ProjectSnapshot charge(ProjectSnapshot snapshot, LocalDate due) {
        int number = snapshot.periodsCharged() + 1;
        ProjectEvent event = snapshot.nextCharge()
                .map(charge -> {
                    String detail = charge.label() + " for the " + charge.every() + " to " + due;
                    ProjectEvent owed = ProjectEvent.of(due, ProjectEvent.Type.RECURRING_CHARGE, detail)
                            .moving(Money.ZERO, charge.amount())
                            .repaying(charge.repays());
                    return postings.post(snapshot, owed, "period:" + number, detail, charge.clause());
                })
                .orElseGet(() ->
                        ProjectEvent.of(due, ProjectEvent.Type.RECURRING_CHARGE, "Nothing is owed for this period"));
        return store.add(snapshot.project().id(), event);
    }

    private ProjectSnapshot end(ProjectSnapshot snapshot, LocalDate on) {
        ItemizedAmount owed = ending(snapshot, on);
        WorkType.Ending ending = snapshot.work().ending();
        ProjectEvent event =
                ProjectEvent.of(on, ProjectEvent.Type.ENDED, owed.itemised()).moving(Money.ZERO, owed.total());
        String description = ending == null ? snapshot.project().name() : ending.label();
        return store.add(
                snapshot.project().id(),
                postings.post(snapshot, event, "ending", description, owed.clause()),
                ProjectStage.ENDED);
    }

    private static ItemizedAmount ending(ProjectSnapshot snapshot, LocalDate on) {
        Map<String, String> inputs = new HashMap<>(snapshot.amendments());
        inputs.put("ended-on", on.toString());
        return snapshot.quoter(inputs).ending();
    }
}
