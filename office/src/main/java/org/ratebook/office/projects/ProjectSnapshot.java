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
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.quoting.Alternative;
import org.ratebook.engine.quoting.ItemizedAmount;
import org.ratebook.engine.quoting.Quote;
import org.ratebook.engine.quoting.QuoteQuestions;
import org.ratebook.engine.quoting.Quoter;
import org.ratebook.engine.works.ProjectStep;
import org.ratebook.engine.works.WorkType;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.Words;
import org.ratebook.office.projects.rules.QuoteAnswers;

/**
 * A read-only view of a project with its book, answers and events on one day.
 *
 * @param context the quote's edition, class, date and answers
 */
public record ProjectSnapshot(
        Project project,
        RuleContext context,
        Map<String, String> actuals,
        Map<String, String> amendments,
        ProjectEvents events,
        LocalDate day) {

    public WorkType work() {
        return context.book().construction().kind(project.work());
    }

    public QuoteQuestions questions() {
        return new QuoteQuestions(context.book(), project.work());
    }

    /** The answers in force: the quote's, with any readjustments. */
    public Map<String, String> answers() {
        return context.withInputs(amendments).inputs();
    }

    /** The answers that were given, by their labels, leaving out those that only repeat a default. */
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        questions().toQuote().forEach((name, input) -> {
            String answer = context.inputs().get(name);
            if (answer != null && !answer.equals(input.defaultValue())) {
                facts.put(input.label(), QuoteAnswers.shown(input, answer));
            }
        });
        return facts;
    }

    /** The quote as it was made, which later events do not change. */
    public Quote asQuoted() {
        return new Quoter(
                        context.withInputs(
                                Map.of("quoted-on", project.quotedOn().toString())),
                        project.work())
                .quote();
    }

    /** The quote today, with its steps' days and anything that time has added. */
    public Quote quote() {
        return quoter(Map.of()).quote();
    }

    public WorkType.Basis basis() {
        return quoter(Map.of()).basis().basis();
    }

    public boolean isSettled() {
        return events.dayOf(ProjectEvent.Type.SETTLED).isPresent();
    }

    /** The final price, from the actual costs on record. */
    public ItemizedAmount settlement() {
        return quoter(Map.of()).settle(actuals, events.charged(ProjectEvent.Type.INVOICED));
    }

    /** The same answers priced on each basis that the customer may choose, including this one. */
    public List<Alternative> alternatives() {
        return Alternative.among(context, work().basisOf());
    }

    /** What must still be paid before the next milestone that requires payment. */
    public Money dueNow() {
        Quote quote = quote();
        Money forContract = quote.beforeContract().minus(events.paid());
        return project.stage() == ProjectStage.QUOTED && forContract.signum() > 0 ? forContract : payable();
    }

    /** The most that can be taken in advance. What is billed later is paid on the account. */
    public Money payable() {
        return project.stage().isOpen()
                ? quote().beforeWork().minus(events.paid()).max(Money.ZERO)
                : Money.ZERO;
    }

    /** What a manager may still refund. */
    public Money refundable() {
        if (project.stage() != ProjectStage.SETTLED) {
            return Money.ZERO;
        }
        return Quote.sum(settlement().lines(), Quote.Line::refundable)
                .plus(events.charged(ProjectEvent.Type.REFUNDED))
                .plus(events.charged(ProjectEvent.Type.DEPOSIT_MOVED))
                .max(Money.ZERO);
    }

    public List<Objection> objections(ProjectStep.Gate gate) {
        return quote().mayPass(gate, events.paidBy(day), day).objections();
    }

    /** The steps that staff can record now. A decision can be made again, as on appeal, while it is not granted. */
    public List<Quote.Task> openSteps() {
        return waiting()
                .filter(task -> task.ready() && step(task.id()).metBy() == null)
                .toList();
    }

    /** The charge of the next period, if there is to be one. */
    public Optional<Quote.RecurringCharge> nextCharge() {
        return quoter(amendments).recurring(periodsCharged() + 1);
    }

    /** The day on which the next period ends; empty before completion, and when there are no more. */
    public Optional<LocalDate> nextChargeOn() {
        WorkType.Recurring recurring = work().recurring();
        // A charge that was readjusted to nothing still counts its periods, so that raising it again is not backdated.
        boolean runs = nextCharge().isPresent() || (recurring != null && recurring.times() == null && isReadjusted());
        if (recurring == null || !project.stage().isBuilt() || !runs) {
            return Optional.empty();
        }
        return events.dayOf(ProjectEvent.Type.COMPLETED)
                .map(completed -> completed.plus(recurring.every().multipliedBy(periodsCharged() + 1)))
                .filter(due -> !due.isAfter(endsOn().orElse(LocalDate.MAX)));
    }

    /** The day on which notice that was given runs out. */
    public Optional<LocalDate> endsOn() {
        WorkType.Ending ending = work().ending();
        return events.dayOf(ProjectEvent.Type.NOTICE_GIVEN)
                .map(given -> ending == null ? given : given.plus(ending.notice()));
    }

    public boolean mayEnd() {
        return project.stage() == ProjectStage.SETTLED
                && endsOn().isEmpty()
                && (work().ending() != null || nextCharge().isPresent());
    }

    public boolean mayReadjust() {
        return project.stage().isBuilt()
                && nextChargeOn().isPresent()
                && !questions().toReadjust().isEmpty();
    }

    int periodsCharged() {
        return events.of(ProjectEvent.Type.RECURRING_CHARGE).size();
    }

    ProjectStep step(String id) {
        return Objects.requireNonNull(
                context.book().construction().whole(work()).steps().get(id));
    }

    /** The steps that apply and are not done. */
    public Stream<Quote.Task> waiting() {
        boolean over = project.stage() == ProjectStage.CANCELLED || project.stage() == ProjectStage.ENDED;
        return over ? Stream.empty() : quote().steps().stream().filter(task -> task.doneOn() == null);
    }

    /** The steps that happen by themselves at their deadlines, and whose deadlines are known. */
    public Stream<Quote.Task> automatic() {
        return waiting()
                .filter(task -> task.deadline() != null && step(task.id()).opens() != null);
    }

    /** The next day on which close of day has something to do. */
    public Optional<LocalDate> nextDueOn() {
        Optional<LocalDate> ending = endsOn().filter(ends -> project.stage() == ProjectStage.SETTLED);
        return Stream.of(
                        nextChargeOn().stream(),
                        ending.stream(),
                        automatic().map(task -> Objects.requireNonNull(task.deadline())))
                .flatMap(days -> days)
                .min(Comparator.naturalOrder());
    }

    /** A quoter that has the project's history and any further inputs. */
    Quoter quoter(Map<String, String> more) {
        Map<String, String> history = events.history();
        history.keySet().removeIf(name -> !Quoter.isHistoryInput(context.book(), project.work(), name));
        history.put("quoted-on", project.quotedOn().toString());
        history.put(
                "as-of", events.dayOf(ProjectEvent.Type.CANCELLED).orElse(day).toString());
        return new Quoter(context.withInputs(history).withInputs(more), project.work());
    }

    /** Refuses unless the project is at one of these stages. */
    void require(String action, ProjectStage... stages) {
        if (!List.of(stages).contains(project.stage())) {
            String needed = Stream.of(stages).map(Words::of).collect(Collectors.joining(" or "));
            throw new Refusal(
                    "Project %d is %s.".formatted(project.id(), Words.of(project.stage())),
                    "You can %s only when it is %s.".formatted(action, needed));
        }
    }

    /** Refuses a day before the project's latest milestone or charge. */
    void requireInOrder() {
        LocalDate last = events.lastActivity().orElse(project.quotedOn());
        new MoneyChecks()
                .require(
                        !day.isBefore(last),
                        "date",
                        "The project's record already reaches " + last + ".",
                        "Use that day or a later one.")
                .refuseIfAny();
    }

    private boolean isReadjusted() {
        return !events.of(ProjectEvent.Type.READJUSTED).isEmpty();
    }
}
