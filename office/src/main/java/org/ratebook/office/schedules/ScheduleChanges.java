package org.ratebook.office.schedules;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.schedules.Eligibility;
import org.ratebook.office.accounts.DateChecks;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceTerms;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.files.Letters;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.mail.Attachment;
import org.ratebook.office.schedules.sql.ElectionFacts;
import org.ratebook.office.schedules.sql.ScheduleStore;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Changes a service's schedule, on the customer's election within the book's limits or on the eligibility check's
 * proposal.
 */
@Component
public class ScheduleChanges {
    static final String LETTER = "schedule-change";

    private final ScheduleStore store;
    private final Services services;
    private final RuleContexts contexts;
    private final Qualifications qualifications;
    private final ElectionFacts facts;
    private final Letters letters;
    private final ActingUser user;

    ScheduleChanges(
            ScheduleStore store,
            Services services,
            RuleContexts contexts,
            Qualifications qualifications,
            ElectionFacts facts,
            Letters letters,
            ActingUser user) {
        this.store = store;
        this.services = services;
        this.contexts = contexts;
        this.qualifications = qualifications;
        this.facts = facts;
        this.letters = letters;
        this.user = user;
    }

    /**
     * Whether and from when the book would grant a request, with every objection. Refused if the book gives no right to
     * choose.
     */
    public Eligibility.Change consider(long serviceId, ScheduleElection election) {
        ServiceDetails details = services.get(serviceId);
        RuleContext asked = contexts.about(details, election.date());
        asked.book().schedule(election.schedule());
        Eligibility.Change change = Eligibility.elect(asked, facts.of(details, election));
        Stream<Objection> unfit = objectionsTo(details, election.schedule(), election.inputs(), election.date());
        return new Eligibility.Change(
                new Verdict(Stream.concat(change.verdict().objections().stream(), unfit)
                        .toList()),
                change.from(),
                change.clause());
    }

    /** Grants a customer's request, or refuses with every objection. */
    @Transactional
    public ScheduleChange elect(long serviceId, ScheduleElection election, LocalDate today) {
        ServiceDetails details = services.lock(serviceId);
        DateChecks.requireBetween(
                "date", election.date(), "The service began", details.service().startsOn(), today);
        Eligibility.Change change = consider(serviceId, election);
        change.verdict().require();
        long id = store.addElection(details, election.date(), change.clause());
        return make(id, details, new TransferDecision(election.schedule(), change.from(), election.inputs()), today);
    }

    /** Transfers a service that the eligibility check has queued. The limits on elections do not apply. */
    @Transactional
    public ScheduleChange transfer(long id, TransferDecision transfer, LocalDate today) {
        ServiceDetails details = lockWaiting(id);
        contexts.about(details, today).book().schedule(transfer.schedule());
        ScheduleChange change = store.get(id);
        LocalDate latest = Collections.max(List.of(
                details.service().cycleDayAfter(today),
                details.service().billedThrough(),
                details.termsOn(LocalDate.MAX).since()));
        if (change.mandatory() && transfer.since().isAfter(latest)) {
            throw new Refusal(new Problem(
                    "since",
                    change.clause() + " does not let the transfer be put off.",
                    "Give " + latest + " or an earlier day."));
        }
        if (!change.choices().contains(transfer.schedule())) {
            new Verdict(objectionsTo(details, transfer.schedule(), transfer.inputs(), today)
                            .toList())
                    .require();
        }
        return make(id, details, transfer, today);
    }

    /** Leaves a queued service where it is. The same limit does not queue it again for a year. */
    @Transactional
    public ScheduleChange dismiss(long id, String reason, LocalDate today) {
        ServiceDetails details = lockWaiting(id);
        if (store.get(id).mandatory()) {
            throw new Refusal(
                    store.get(id).clause() + " requires this transfer, so it cannot be dismissed.",
                    "Make the transfer, with another meter if it needs one. If a bill was wrong, cancel it.");
        }
        store.dismiss(id, reason, today, user.name());
        services.log(details, "Left on " + store.get(id).fromSchedule() + " despite its limit: " + reason);
        return store.get(id);
    }

    /** Tells the customer of a change that was made, or of the limit that they have crossed. */
    public byte[] letter(long id) {
        ScheduleChange change = store.get(id);
        ServiceDetails details = services.get(change.serviceId());
        return letters.pdf(
                change.accountId(),
                "schedules/letter",
                Map.of(
                        "change",
                        change,
                        "details",
                        details,
                        "book",
                        contexts.about(details, change.raisedOn()).book()));
    }

    private Stream<Objection> objectionsTo(
            ServiceDetails details, String schedule, Map<String, String> inputs, LocalDate on) {
        return qualifications.of(details, given(inputs), on).stream()
                .filter(fit -> fit.schedule().equals(schedule))
                .flatMap(fit -> fit.objections().stream());
    }

    private ScheduleChange make(long id, ServiceDetails details, TransferDecision transfer, LocalDate today) {
        ServiceTerms last = details.termsOn(LocalDate.MAX);
        Map<String, String> inputs = new HashMap<>(last.inputs());
        inputs.putAll(given(transfer.inputs()));
        Book book = contexts.about(details, today).book();
        // A form also submits each default value, which is not a change.
        inputs.entrySet()
                .removeIf(input -> !last.inputs().containsKey(input.getKey())
                        && book.vocabulary()
                                .settable(input.getKey())
                                .filter(declared -> input.getValue().equals(declared.defaultValue()))
                                .isPresent());
        new MoneyChecks()
                .require(
                        !last.schedule().equals(transfer.schedule())
                                || !last.inputs().equals(inputs),
                        "",
                        "The service is already on those terms.",
                        "Choose others.")
                .require(
                        !last.since().isAfter(transfer.since()),
                        "since",
                        "Other terms are already set from " + last.since() + ".",
                        "Make the change from that day or later.")
                .refuseIfAny();
        services.changeTerms(details.id(), new ServiceTerms(transfer.since(), transfer.schedule(), inputs));
        store.markMade(id, details.id(), transfer, today, user.name());

        letters.send(
                details.service().accountId(),
                LETTER + ":" + id,
                "Your rate schedule is changing",
                new Attachment(LETTER, Long.toString(id), "schedule-change-" + id + ".pdf"));
        return store.get(id);
    }

    private ServiceDetails lockWaiting(long id) {
        ServiceDetails details = services.lock(store.get(id).serviceId());
        ScheduleChange change = store.get(id);
        if (change.status() != ScheduleChange.Status.WAITING) {
            throw new Refusal(
                    "This change was marked " + Words.of(change.status()) + " on " + change.decidedOn() + ".", "");
        }
        return details;
    }

    private static Map<String, String> given(Map<String, String> inputs) {
        Map<String, String> given = new HashMap<>(inputs);
        given.values().removeIf(String::isBlank);
        return given;
    }
}
