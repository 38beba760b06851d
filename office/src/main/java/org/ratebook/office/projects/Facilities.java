package org.ratebook.office.projects;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.quoting.Priced;
import org.ratebook.engine.works.Work;
import org.ratebook.office.ledger.MoneyChecks;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What goes on after the work: recurring charges, their readjustment, and giving the facilities up. */
@Service
class Facilities {
    private final ProjectRecords records;
    private final ProjectPostings postings;

    Facilities(ProjectRecords records, ProjectPostings postings) {
        this.records = records;
        this.postings = postings;
    }

    /** Changes the recurring charge for the periods that end after this day. */
    @Transactional
    Dossier readjust(long id, Requests.Figures change) {
        Dossier dossier = records.lock(id, change.date());
        dossier.requireInOrder();
        Map<String, Input> questions = dossier.questions().toReadjust();
        Map<String, String> answers = Answers.to(questions, change.inputs());
        new MoneyChecks()
                .require(dossier.mayReadjust(), "", "This project has no running charge that can be changed.", "")
                .require(!answers.isEmpty(), "", "No new figure is given.", "Give at least one.")
                .require(change.note() != null, "note", "No reason is given.", "Say what has changed.")
                .refuseIfAny();
        catchUp(dossier, change.date());
        records.amend(id, answers);
        String detail = Answers.described(questions, answers) + ". " + change.note();
        return records.add(id, Event.of(change.date(), Event.Type.READJUSTED, detail));
    }

    /** Takes the customer's notice. The contract ends when the book's notice has run, which may be the same day. */
    @Transactional
    public Dossier giveNotice(long id, Requests.Figures notice) {
        Dossier dossier = records.lock(id, notice.date());
        dossier.require("end its contract", Stage.SETTLED);
        dossier.requireInOrder();
        new MoneyChecks()
                .require(dossier.mayEnd(), "", "This project has no contract still to end.", "")
                .refuseIfAny();
        records.amend(id, Answers.to(dossier.questions().toEnd(), notice.inputs()));
        Dossier noticed = records.add(id, Event.of(notice.date(), Event.Type.NOTICE_GIVEN, notice.note()));
        // Worked out now, so that a missing figure is asked of the clerk and not found at close of day.
        ending(noticed, noticed.endsOn().orElseThrow());
        return catchUp(noticed, notice.date());
    }

    /** Charges each period that has ended by this day, and ends the contract if its notice has run. */
    Dossier catchUp(Dossier from, LocalDate day) {
        Dossier dossier = from;
        while (dossier.nextChargeOn().filter(due -> !due.isAfter(day)).isPresent()) {
            dossier = charge(dossier, dossier.nextChargeOn().orElseThrow());
        }
        Optional<LocalDate> ended = dossier.endsOn().filter(ends -> !ends.isAfter(day));
        return ended.isPresent() && dossier.project().stage() == Stage.SETTLED ? end(dossier, ended.get()) : dossier;
    }

    private Dossier charge(Dossier dossier, LocalDate due) {
        int number = dossier.periodsCharged() + 1;
        Event event = dossier.nextCharge()
                .map(charge -> {
                    String detail = charge.label() + " for the " + charge.every() + " to " + due;
                    Event owed = Event.of(due, Event.Type.RECURRING_CHARGE, detail)
                            .moving(Money.ZERO, charge.amount())
                            .repaying(charge.repays());
                    return postings.post(dossier, owed, "period:" + number, detail, charge.clause());
                })
                .orElseGet(() -> Event.of(due, Event.Type.RECURRING_CHARGE, "Nothing is owed for this period"));
        return records.add(dossier.project().id(), event);
    }

    private Dossier end(Dossier dossier, LocalDate on) {
        Priced owed = ending(dossier, on);
        Work.Ending ending = dossier.work().ending();
        Event event = Event.of(on, Event.Type.ENDED, owed.itemised()).moving(Money.ZERO, owed.total());
        String description = ending == null ? dossier.project().name() : ending.label();
        return records.add(
                dossier.project().id(),
                postings.post(dossier, event, "ending", description, owed.clause()),
                Stage.ENDED);
    }

    private static Priced ending(Dossier dossier, LocalDate on) {
        Map<String, String> inputs = new HashMap<>(dossier.amendments());
        inputs.put("ended-on", on.toString());
        return dossier.quoter(inputs).ending();
    }
}
