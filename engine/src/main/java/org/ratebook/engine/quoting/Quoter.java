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
import org.ratebook.engine.decision.Cases;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.Criterion;
import org.ratebook.engine.works.Construction;
import org.ratebook.engine.works.Milestone;
import org.ratebook.engine.works.Step;
import org.ratebook.engine.works.Work;

/**
 * Prices one kind of work for one project. Besides the book's inputs, the inquiry may give the days of milestones and
 * steps ({@code paid-on}), today ({@code as-of}) and what recurring charges have {@code repaid}. A refusal lists all
 * the missing inputs, not just the first. The customer's class may be empty unless the work depends on it.
 */
public final class Quoter {
    private final Inquiry inquiry;
    private final String id;
    private final Work work;
    private final Construction.Part whole;
    private final ProjectHistory history;
    private final Scope scope;

    public Quoter(Inquiry inquiry, String id) {
        this.inquiry = inquiry;
        this.id = id;
        work = inquiry.book().construction().kind(id);
        whole = inquiry.book().construction().whole(work);
        history = new ProjectHistory(inquiry.inputs(), whole.steps().keySet());
        Scope given = (inquiry.customerClass().isEmpty()
                        ? inquiry.book().scope(history.answers(), inquiry.values(), inquiry.on())
                        : answering(history.answers()).scope())
                .with(history::fact);
        scope = given.with(name -> given.given(name) == null && whole.derives().containsKey(name)
                ? given.value(whole.derives().get(name))
                : null);
    }

    /** Whether a name is a history input of this kind of work, such as the date of one of its own steps. */
    public static boolean knows(Book book, String id, String name) {
        Construction construction = book.construction();
        return ProjectHistory.names(
                        construction.whole(construction.kind(id)).steps().keySet())
                .contains(name);
    }

    /** The failed tests, among those whose inputs are known. */
    List<Quote.Finding> failed() {
        return each(whole.tests(), this::finding, new ArrayList<>()).stream()
                .filter(test -> !test.met())
                .toList();
    }

    public Quote quote() {
        List<Problem> problems = new ArrayList<>();
        List<Quote.Line> lines = each(whole.lines(), item -> line(item, scope), problems);
        List<Quote.Finding> tests = each(whole.tests(), this::finding, problems);
        List<Quote.Task> steps = each(whole.steps().entrySet(), this::task, problems);
        List<Quote.Periodic> first = each(List.of(1), this::recurring, problems);
        Refusal.ifAny(problems);
        return new Quote(
                id,
                work.name(),
                work.clause(),
                tests.stream().allMatch(Quote.Finding::met),
                tests,
                lines,
                Quote.sum(lines, line -> line.paid() != Work.Paid.AS_BOND),
                Quote.sum(lines, line -> line.paid() == Work.Paid.AS_BOND),
                Quote.sum(lines, line -> line.paid() == Work.Paid.ON_APPLICATION),
                Quote.sum(lines, line -> line.paid() != Work.Paid.AS_BILLED).max(Money.ZERO),
                first.isEmpty() ? null : first.get(0),
                steps,
                terms());
    }

    /** How the work is settled; where the book does not say, at the estimate. */
    public Work.Settlement basis() {
        return Objects.requireNonNullElse(
                work.settlement(), new Work.Settlement(Work.Basis.ESTIMATE, List.of(), work.clause()));
    }

    /**
     * The final price.
     *
     * @param actual what replaces the estimates; one left out stands as estimated
     * @param invoiced what has been invoiced as it arose
     */
    public Priced settle(Map<String, String> actual, Money invoiced) {
        String clause = basis().clause();
        List<Quote.Line> quoted = lines(whole.lines(), scope);
        return switch (basis().basis()) {
            case ESTIMATE -> Priced.of(quoted, clause);
            case ACTUAL_COST -> repriced(inquiry.withInputs(actual), line -> true);
            case OVERRUN -> {
                Priced estimate = Priced.of(quoted, clause);
                Priced cost = repriced(inquiry.withInputs(actual), line -> true);
                yield cost.total().compareTo(estimate.total()) > 0 ? cost : estimate;
            }
            case AS_INCURRED -> {
                List<Quote.Line> lines = new ArrayList<>(quoted);
                lines.removeIf(line -> line.paid() == Work.Paid.AS_BILLED);
                lines.add(new Quote.Line("Costs invoiced", invoiced, Work.Paid.AS_BILLED, false, clause, List.of()));
                yield Priced.of(lines, clause);
            }
        };
    }

    /** One invoice of costs as they arise. It is priced by itself, so a minimum applies to each. */
    public Priced invoice(Map<String, String> actual) {
        Map<String, String> inputs = new HashMap<>(inquiry.inputs());
        inputs.keySet().removeAll(basis().actual());
        inputs.putAll(actual);
        return repriced(answering(inputs), line -> line.paid() == Work.Paid.AS_BILLED);
    }

    /** The recurring charge of a period, counted from 1; empty if it is nothing, or all have been charged. */
    public Optional<Quote.Periodic> recurring(int number) {
        Work.Recurring recurring = work.recurring();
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
        List<Work.Item> repaying =
                recurring.lines().stream().filter(Work.Item::repays).toList();
        Money repays = Quote.sum(lines(repaying, period), line -> true);
        String every = ProjectHistory.inWords(recurring.every()).replaceFirst("^1 ", "");
        return Optional.of(new Quote.Periodic(recurring.label(), amount, repays, every, times, recurring.clause()))
                .filter(charge -> !amount.isZero());
    }

    /** The charge for abandoning the facilities on the day {@code ended-on}. */
    public Priced ending() {
        Work.Ending ending = work.ending();
        return ending == null
                ? Priced.of(List.of(), work.clause())
                : Priced.of(lines(ending.lines(), scope), ending.clause());
    }

    /** The last day to contract for construction and be credited this deposit; empty until that day is known. */
    public Optional<LocalDate> creditUntil() {
        Period within = work.deposit() == null ? null : work.deposit().within();
        LocalDate completed = history.dayOf(Milestone.COMPLETED.id());
        return within == null || completed == null ? Optional.empty() : Optional.of(completed.plus(within));
    }

    private Inquiry answering(Map<String, String> inputs) {
        return new Inquiry(inquiry.book(), inquiry.customerClass(), inquiry.on(), inputs, inquiry.values());
    }

    private Priced repriced(Inquiry actual, Predicate<Quote.Line> counted) {
        List<Quote.Line> lines = lines(whole.lines(), new Quoter(actual, id).scope);
        return Priced.of(lines.stream().filter(counted).toList(), basis().clause());
    }

    private Optional<Quote.Finding> finding(Criterion test) {
        return Cases.holds(test.when(), scope)
                ? Optional.of(new Quote.Finding(test.says(), scope.test(test.holds()), test.clause()))
                : Optional.empty();
    }

    private Optional<Quote.Task> task(Map.Entry<String, Step> step) {
        return Cases.holds(step.getValue().when(), scope)
                ? Optional.of(history.task(step.getKey(), step.getValue(), whole.steps()))
                : Optional.empty();
    }

    private List<Paragraph> terms() {
        List<Paragraph> terms = new ArrayList<>();
        terms.add(new Paragraph(null, basis().basis().says(), basis().clause()));
        Cases.applying(whole.terms(), scope)
                .forEach(term -> terms.add(new Paragraph(null, term.says(), term.clause())));
        return terms;
    }

    private static List<Quote.Line> lines(List<Work.Item> items, Scope scope) {
        List<Problem> problems = new ArrayList<>();
        List<Quote.Line> lines = each(items, item -> line(item, scope), problems);
        Refusal.ifAny(problems);
        return lines;
    }

    private static Optional<Quote.Line> line(Work.Item item, Scope scope) {
        if (!Cases.holds(item.when(), scope)) {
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
