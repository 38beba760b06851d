package org.ratebook.engine.quoting;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.Criterion;
import org.ratebook.engine.works.Construction;
import org.ratebook.engine.works.Milestone;
import org.ratebook.engine.works.ProjectStep;
import org.ratebook.engine.works.WorkType;

/**
 * Prices one kind of work for one project. Besides the book's inputs, the context may give the days of milestones and
 * steps ({@code paid-on}), today ({@code as-of}) and what recurring charges have {@code repaid}. A refusal lists all
 * the missing inputs, not just the first. The customer's class may be empty unless the work depends on it.
 */
public final class Quoter {
    private final RuleContext context;
    private final String id;
    private final WorkType work;
    private final Construction.Part whole;
    private final ProjectHistory history;
    private final Scope scope;

    public Quoter(RuleContext context, String id) {
        this.context = context;
        this.id = id;
        work = context.book().construction().kind(id);
        whole = context.book().construction().whole(work);
        history = new ProjectHistory(context.inputs(), whole.steps().keySet());
        Scope given = (context.customerClass().isEmpty()
                        ? context.book().scope(history.answers(), context.values(), context.on())
                        : answering(history.answers()).scope())
                .with(history::fact);
        scope = given.with(name -> given.given(name) == null && whole.derives().containsKey(name)
                ? given.value(whole.derives().get(name))
                : null);
    }

    /** Whether a name is a history input of this kind of work, such as the date of one of its own steps. */
    public static boolean isHistoryInput(Book book, String id, String name) {
        Construction construction = book.construction();
        return ProjectHistory.names(
                        construction.whole(construction.kind(id)).steps().keySet())
                .contains(name);
    }

    /** The failed tests, among those whose inputs are known. */
    List<Quote.TestResult> failed() {
        return each(whole.tests(), this::finding, new ArrayList<>()).stream()
                .filter(test -> !test.met())
                .toList();
    }

    public Quote quote() {
        List<Problem> problems = new ArrayList<>();
        List<Quote.Line> lines = each(whole.lines(), item -> line(item, scope), problems);
        List<Quote.TestResult> tests = each(whole.tests(), this::finding, problems);
        List<Quote.Task> steps = each(whole.steps().entrySet(), this::task, problems);
        List<Quote.RecurringCharge> first = each(List.of(1), this::recurring, problems);
        Refusal.ifAny(problems);
        return new Quote(
                id,
                work.name(),
                work.clause(),
                tests.stream().allMatch(Quote.TestResult::met),
                tests,
                lines,
                Quote.sum(lines, line -> line.paid() != WorkType.Paid.AS_BOND),
                Quote.sum(lines, line -> line.paid() == WorkType.Paid.AS_BOND),
                Quote.sum(lines, line -> line.paid() == WorkType.Paid.ON_APPLICATION),
                Quote.sum(lines, line -> line.paid() != WorkType.Paid.AS_BILLED).max(Money.ZERO),
                first.isEmpty() ? null : first.get(0),
                steps,
                terms());
    }

    /** How the work is settled; where the book does not say, at the estimate. */
    public WorkType.Settlement basis() {
        return Objects.requireNonNullElse(
                work.settlement(), new WorkType.Settlement(WorkType.Basis.ESTIMATE, List.of(), work.clause()));
    }

    /**
     * The final price.
     *
     * @param actual what replaces the estimates; one left out stands as estimated
     * @param invoiced what has been invoiced as it arose
     */
    public ItemizedAmount settle(Map<String, String> actual, Money invoiced) {
        String clause = basis().clause();
        List<Quote.Line> quoted = lines(whole.lines(), scope);
        return switch (basis().basis()) {
            case ESTIMATE -> ItemizedAmount.of(quoted, clause);
            case ACTUAL_COST -> repriced(context.withInputs(actual), line -> true);
            case OVERRUN -> {
                ItemizedAmount estimate = ItemizedAmount.of(quoted, clause);
                ItemizedAmount cost = repriced(context.withInputs(actual), line -> true);
                yield cost.total().compareTo(estimate.total()) > 0 ? cost : estimate;
            }
            case AS_INCURRED -> {
                List<Quote.Line> lines = new ArrayList<>(quoted);
                lines.removeIf(line -> line.paid() == WorkType.Paid.AS_BILLED);
                lines.add(
                        new Quote.Line("Costs invoiced", invoiced, WorkType.Paid.AS_BILLED, false, clause, List.of()));
                yield ItemizedAmount.of(lines, clause);
            }
        };
    }

    /** One invoice of costs as they arise. It is priced by itself, so a minimum applies to each. */
    public ItemizedAmount invoice(Map<String, String> actual) {
        Map<String, String> inputs = new HashMap<>(context.inputs());
        inputs.keySet().removeAll(basis().actual());
        inputs.putAll(actual);
        return repriced(answering(inputs), line -> line.paid() == WorkType.Paid.AS_BILLED);
    }

    /** The recurring charge of a period, counted from 1; empty if it is nothing, or all have been charged. */
    public Optional<Quote.RecurringCharge> recurring(int number) {
        WorkType.Recurring recurring = work.recurring();
        if (recurring == null) {
            return Optional.empty();
        }
        Integer times = recurring.times() == null
                ? null
                : scope.number(recurring.times()).toBigDecimal().intValue();
        if (times != null && number > times) {
            return Optional.empty();
        }
        Scope period = scope.with("number", number);
        Money amount = Quote.sum(lines(recurring.lines(), period), line -> true);
        List<WorkType.Item> repaying =
                recurring.lines().stream().filter(WorkType.Item::repays).toList();
        Money repays = Quote.sum(lines(repaying, period), line -> true);
        String every = ProjectHistory.inWords(recurring.every()).replaceFirst("^1 ", "");
        return Optional.of(
                        new Quote.RecurringCharge(recurring.label(), amount, repays, every, times, recurring.clause()))
                .filter(charge -> !amount.isZero());
    }

    /** The charge for abandoning the facilities on the day {@code ended-on}. */
    public ItemizedAmount ending() {
        WorkType.Ending ending = work.ending();
        return ending == null
                ? ItemizedAmount.of(List.of(), work.clause())
                : ItemizedAmount.of(lines(ending.lines(), scope), ending.clause());
    }

    /** The last day to contract for construction and be credited this deposit; empty until that day is known. */
    public Optional<LocalDate> creditUntil() {
        Period within = work.deposit() == null ? null : work.deposit().within();
        LocalDate completed = history.dayOf(Milestone.COMPLETED.id());
        return within == null || completed == null ? Optional.empty() : Optional.of(completed.plus(within));
    }

    private RuleContext answering(Map<String, String> inputs) {
        return new RuleContext(context.book(), context.customerClass(), context.on(), inputs, context.values());
    }

    private ItemizedAmount repriced(RuleContext actual, Predicate<Quote.Line> counted) {
        List<Quote.Line> lines = lines(whole.lines(), new Quoter(actual, id).scope);
        return ItemizedAmount.of(lines.stream().filter(counted).toList(), basis().clause());
    }

    private Optional<Quote.TestResult> finding(Criterion test) {
        return CaseEvaluator.holds(test.when(), scope)
                ? Optional.of(new Quote.TestResult(test.says(), scope.test(test.holds()), test.clause()))
                : Optional.empty();
    }

    private Optional<Quote.Task> task(Map.Entry<String, ProjectStep> step) {
        return CaseEvaluator.holds(step.getValue().when(), scope)
                ? Optional.of(history.task(step.getKey(), step.getValue(), whole.steps()))
                : Optional.empty();
    }

    private List<Paragraph> terms() {
        List<Paragraph> terms = new ArrayList<>();
        terms.add(new Paragraph(null, basis().basis().says(), basis().clause()));
        CaseEvaluator.applying(whole.terms(), scope)
                .forEach(term -> terms.add(new Paragraph(null, term.says(), term.clause())));
        return terms;
    }

    private static List<Quote.Line> lines(List<WorkType.Item> items, Scope scope) {
        List<Problem> problems = new ArrayList<>();
        List<Quote.Line> lines = each(items, item -> line(item, scope), problems);
        Refusal.ifAny(problems);
        return lines;
    }

    private static Optional<Quote.Line> line(WorkType.Item item, Scope scope) {
        if (!CaseEvaluator.holds(item.when(), scope)) {
            return Optional.empty();
        }
        Assessment worked =
                Assessment.of("", item.label(), item.amount().on(scope.date()), item.clause(), false, scope);
        return Optional.of(new Quote.Line(
                        item.label(), worked.amount(), item.paid(), item.refundable(), item.clause(), worked.steps()))
                .filter(line -> !line.amount().isZero());
    }

    private static <T, R> List<R> each(Collection<T> parts, Function<T, Optional<R>> workOut, List<Problem> problems) {
        List<R> results = new ArrayList<>();
        for (T part : parts) {
            try {
                workOut.apply(part).ifPresent(results::add);
            } catch (Refusal refusal) {
                problems.addAll(refusal.problems());
            }
        }
        return results;
    }
}
