package org.ratebook.office.projects;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.quoting.Alternative;
import org.ratebook.engine.quoting.Priced;
import org.ratebook.engine.quoting.Quote;
import org.ratebook.engine.quoting.QuoteQuestions;
import org.ratebook.engine.quoting.Quoter;
import org.ratebook.engine.works.Step;
import org.ratebook.engine.works.Work;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.Words;

/** A project with its book, answers and events, as it stands on one day. It does no more than read. */
public final class Dossier {
    private final Project project;
    private final Inquiry inquiry;
    private final Map<String, String> actuals;
    private final Map<String, String> amendments;
    private final Events events;
    private final LocalDate day;

    /** The inquiry is the quote's: its edition, class, date and answers. */
    Dossier(
            Project project,
            Inquiry inquiry,
            Map<String, String> actuals,
            Map<String, String> amendments,
            Events events,
            LocalDate day) {
        this.project = project;
        this.inquiry = inquiry;
        this.actuals = actuals;
        this.amendments = amendments;
        this.events = events;
        this.day = day;
    }

    public Project project() {
        return project;
    }

    public Events events() {
        return events;
    }

    public Inquiry inquiry() {
        return inquiry;
    }

    public Work work() {
        return inquiry.book().construction().kind(project.work());
    }

    public QuoteQuestions questions() {
        return new QuoteQuestions(inquiry.book(), project.work());
    }

    /** The answers in force: the quote's, with any readjustments. */
    public Map<String, String> answers() {
        return inquiry.withInputs(amendments).inputs();
    }

    /** The answers that were given, by their labels, leaving out those that only repeat a default. */
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        questions().toQuote().forEach((name, input) -> {
            String answer = inquiry.inputs().get(name);
            if (answer != null && !answer.equals(input.defaultValue())) {
                facts.put(input.label(), Answers.shown(input, answer));
            }
        });
        return facts;
    }

    /** The quote as it was made, which later events do not change. */
    public Quote asQuoted() {
        return new Quoter(
                        inquiry.withInputs(
                                Map.of("quoted-on", project.quotedOn().toString())),
                        project.work())
                .quote();
    }

    /** The quote today, with its steps' days and anything that time has added. */
    public Quote quote() {
        return quoter(Map.of()).quote();
    }

    public Work.Basis basis() {
        return quoter(Map.of()).basis().basis();
    }

    public boolean isSettled() {
        return events.dayOf(Event.Type.SETTLED).isPresent();
    }

    /** The final price, from the actual costs on record. */
    public Priced settlement() {
        return quoter(Map.of()).settle(actuals, events.charged(Event.Type.INVOICED));
    }

    /** The other bases of the same choice, and this one, from the same answers. */
    public List<Alternative> alternatives() {
        return Alternative.among(inquiry, work().basisOf());
    }

    /** What is still to be paid before the next gate that asks for money. */
    public Money dueNow() {
        Quote quote = quote();
        Money forContract = quote.beforeContract().minus(events.paid());
        return project.stage() == Stage.QUOTED && forContract.signum() > 0 ? forContract : payable();
    }

    /** The most that can be taken in advance. What is billed later is paid on the account. */
    public Money payable() {
        return project.stage().isOpen()
                ? quote().beforeWork().minus(events.paid()).max(Money.ZERO)
                : Money.ZERO;
    }

    /** What a manager may still refund. */
    public Money refundable() {
        if (project.stage() != Stage.SETTLED) {
            return Money.ZERO;
        }
        return Quote.sum(settlement().lines(), Quote.Line::refundable)
                .plus(events.charged(Event.Type.REFUNDED))
                .plus(events.charged(Event.Type.DEPOSIT_MOVED))
                .max(Money.ZERO);
    }

    public List<Objection> objections(Step.Gate gate) {
        return quote().mayPass(gate, events.paidBy(day), day).objections();
    }

    /** The steps that staff can record now. A decision can be made again, as on appeal, while it is not granted. */
    public List<Quote.Task> openSteps() {
        return waiting()
                .filter(task -> task.ready() && step(task.id()).metBy() == null)
                .toList();
    }

    /** The charge of the next period, if there is to be one. */
    public Optional<Quote.Periodic> nextCharge() {
        return quoter(amendments).recurring(periodsCharged() + 1);
    }

    /** The day on which the next period ends; empty before completion, and when there are no more. */
    public Optional<LocalDate> nextChargeOn() {
        Work.Recurring recurring = work().recurring();
        // A charge that was readjusted to nothing still counts its periods, so that raising it again is not backdated.
        boolean runs = nextCharge().isPresent() || (recurring != null && recurring.times() == null && isReadjusted());
        if (recurring == null || !project.stage().isBuilt() || !runs) {
            return Optional.empty();
        }
        return events.dayOf(Event.Type.COMPLETED)
                .map(completed -> completed.plus(recurring.every().multipliedBy(periodsCharged() + 1)))
                .filter(due -> !due.isAfter(endsOn().orElse(LocalDate.MAX)));
    }

    /** The day on which notice that was given runs out. */
    public Optional<LocalDate> endsOn() {
        Work.Ending ending = work().ending();
        return events.dayOf(Event.Type.NOTICE_GIVEN).map(given -> ending == null ? given : given.plus(ending.notice()));
    }

    public boolean mayEnd() {
        return project.stage() == Stage.SETTLED
                && endsOn().isEmpty()
                && (work().ending() != null || nextCharge().isPresent());
    }

    public boolean mayReadjust() {
        return project.stage().isBuilt()
                && nextChargeOn().isPresent()
                && !questions().toReadjust().isEmpty();
    }

    int periodsCharged() {
        return events.of(Event.Type.RECURRING_CHARGE).size();
    }

    Step step(String id) {
        return Objects.requireNonNull(
                inquiry.book().construction().whole(work()).steps().get(id));
    }

    /** The steps that apply and are not done. */
    Stream<Quote.Task> waiting() {
        boolean over = project.stage() == Stage.CANCELLED || project.stage() == Stage.ENDED;
        return over ? Stream.empty() : quote().steps().stream().filter(task -> task.doneOn() == null);
    }

    /** The steps that happen by themselves at their deadlines, and whose deadlines are known. */
    Stream<Quote.Task> automatic() {
        return waiting()
                .filter(task -> task.deadline() != null && step(task.id()).opens() != null);
    }

    /** The next day on which close of day has something to do. */
    Optional<LocalDate> wakesOn() {
        Optional<LocalDate> ending = endsOn().filter(ends -> project.stage() == Stage.SETTLED);
        return Stream.of(
                        nextChargeOn().stream(),
                        ending.stream(),
                        automatic().map(task -> Objects.requireNonNull(task.deadline())))
                .flatMap(days -> days)
                .min(Comparator.naturalOrder());
    }

    /** The decider, told the story so far and any further inputs. */
    Quoter quoter(Map<String, String> more) {
        Map<String, String> history = events.history();
        history.keySet().removeIf(name -> !Quoter.knows(inquiry.book(), project.work(), name));
        history.put("quoted-on", project.quotedOn().toString());
        history.put("as-of", events.dayOf(Event.Type.CANCELLED).orElse(day).toString());
        return new Quoter(inquiry.withInputs(history).withInputs(more), project.work());
    }

    Map<String, String> amendments() {
        return amendments;
    }

    /** Refuses unless the project is at one of these stages. */
    void require(String action, Stage... stages) {
        if (!List.of(stages).contains(project.stage())) {
            String needed = Stream.of(stages).map(Words::of).collect(Collectors.joining(" or "));
            throw new Refusal(
                    "Project %d is %s.".formatted(project.id(), Words.of(project.stage())),
                    "You can %s only when it is %s.".formatted(action, needed));
        }
    }

    /** Refuses a day that would put the project's story out of order. */
    void requireInOrder() {
        LocalDate last = events.lastMove().orElse(project.quotedOn());
        new MoneyChecks()
                .require(
                        !day.isBefore(last),
                        "date",
                        "The project's record already reaches " + last + ".",
                        "Use that day or a later one.")
                .refuseIfAny();
    }

    private boolean isReadjusted() {
        return !events.of(Event.Type.READJUSTED).isEmpty();
    }
}
