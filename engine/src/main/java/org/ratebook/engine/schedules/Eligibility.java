package org.ratebook.engine.schedules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.rating.ScheduleNeeds;
import org.ratebook.engine.terms.ScheduleTerms;

/** Checks whether a service still qualifies for its schedule, and decides a customer's request to change it. */
public final class Eligibility {

    private Eligibility() {}

    /**
     * One billed month.
     *
     * @param demand its highest demand; null where the meter records none
     */
    public record BilledMonth(@Nullable Exact demand, Exact use) {}

    /**
     * A request to change schedule.
     *
     * @param periodsBilled how many periods the service has been billed since it began
     * @param newSchedule whether the change is to or from a new or revised schedule
     * @param operationsChanged whether staff accept that the customer's operations justify it
     * @param periodFrom the start of the billing period in which it is made
     * @param nextRead the next regular reading after it is made
     */
    public record Request(
            int periodsBilled,
            @Nullable LocalDate lastChange,
            boolean newSchedule,
            boolean operationsChanged,
            boolean inWriting,
            LocalDate periodFrom,
            LocalDate nextRead) {}

    /** The answer to a request, and the day from which the other schedule would apply. */
    public record Change(Verdict verdict, LocalDate from, String clause) {}

    /**
     * The limits of a schedule that a service has crossed. Ask about another schedule to learn whether the service
     * would be eligible there. The context's inputs are the service's.
     *
     * @param months its billed months, oldest first; one without a demand reading counts towards no limit on demand
     */
    public static List<ScheduleTerms.Limit> crossed(RuleContext context, String schedule, List<BilledMonth> months) {
        Scope scope = context.scope();
        return Stream.ofNullable(context.terms().scheduleChanges())
                .flatMap(terms -> terms.limits().stream())
                .filter(limit -> limit.schedules().contains(schedule) && isCrossed(limit, months, scope))
                .toList();
    }

    /**
     * May a service move to another schedule? A short history is repeated to fill the months that a limit looks at,
     * since the question is about future use. No service may move to an unmetered schedule.
     */
    public static Verdict mayTake(RuleContext context, String present, String wanted, List<BilledMonth> months) {
        String clause = context.book().schedule(wanted).clause();
        boolean moving = !present.equals(wanted);
        ScheduleNeeds needs = ScheduleNeeds.of(context.book(), wanted);
        if (moving && !needs.metered()) {
            return new Verdict(List.of(new Objection("It is for unmetered loads of its own kind", clause)));
        }
        ScheduleTerms terms = context.terms().scheduleChanges();
        int count = terms == null || !moving || months.isEmpty() ? 0 : terms.monthsLookedAt();
        List<BilledMonth> typical = new ArrayList<>(months);
        while (typical.size() < count) {
            typical.addAll(0, months);
        }
        List<Objection> objections = new ArrayList<>();
        crossed(context, wanted, typical).stream()
                .filter(limit -> !limit.optional())
                .forEach(limit -> objections.add(new Objection(limit.says(), limit.clause())));
        if (moving
                && needs.needsIntervals()
                && terms != null
                && terms.demand() != null
                && !months.isEmpty()
                && months.get(months.size() - 1).demand() == null) {
            objections.add(new Objection("It needs a meter that records demand", clause));
        }
        return new Verdict(objections);
    }

    /** A crossed limit's target schedules, less those whose limits are also crossed, unless that leaves none. */
    public static List<String> destinations(RuleContext context, ScheduleTerms.Limit limit, List<BilledMonth> months) {
        List<String> open = limit.moveTo().stream()
                .filter(schedule -> crossed(context, schedule, months).stream().allMatch(ScheduleTerms.Limit::optional))
                .toList();
        return open.isEmpty() ? limit.moveTo() : open;
    }

    /** The inputs that a schedule's limits ask about. */
    public static Map<String, Input> questions(Book book, String schedule) {
        return CaseEvaluator.questions(
                book,
                Stream.ofNullable(book.terms().scheduleChanges())
                        .flatMap(terms -> terms.limits().stream())
                        .filter(limit -> limit.schedules().contains(schedule))
                        .<@Nullable Formula>map(ScheduleTerms.Limit::when));
    }

    /** Decides a request made on the context's date. A book that gives no right to choose is refused. */
    public static Change elect(RuleContext asked, Request request) {
        ScheduleTerms terms = asked.terms().scheduleChanges();
        ScheduleTerms.Election election =
                asked.require(terms == null ? null : terms.elected(), "schedule-changes.elected");
        Scope scope = asked.scope()
                .with("requested", asked.on())
                .with("periods-billed", request.periodsBilled())
                .with("changed-before", request.lastChange() != null)
                .with("last-change", request.lastChange())
                .with("new-schedule", request.newSchedule())
                .with("operations-changed", request.operationsChanged())
                .with("in-writing", request.inWriting());
        return new Change(
                new Verdict(CaseEvaluator.objections(election.bars(), scope)),
                election.starts() == ScheduleTerms.Start.THIS_PERIOD ? request.periodFrom() : request.nextRead(),
                election.clause());
    }

    private static boolean isCrossed(ScheduleTerms.Limit limit, List<BilledMonth> months, Scope scope) {
        if (limit.inMonths() == null || limit.ofLast() == null) {
            return scope.test(limit.when());
        }
        boolean onDemand = limit.when().names().contains("demand");
        List<BilledMonth> recent = months.subList(Math.max(0, months.size() - limit.ofLast()), months.size()).stream()
                .filter(month -> !onDemand || month.demand() != null)
                .toList();
        Predicate<BilledMonth> beyond = month ->
                scope.with("demand", month.demand()).with("use", month.use()).test(limit.when());
        return limit.averaged()
                ? recent.size() >= limit.inMonths() && beyond.test(average(recent))
                : recent.stream().filter(beyond).count() >= limit.inMonths();
    }

    private static BilledMonth average(List<BilledMonth> months) {
        Exact count = Exact.of(months.size());
        return new BilledMonth(
                months.stream()
                        .flatMap(month -> Stream.ofNullable(month.demand()))
                        .reduce(Exact.ZERO, Exact::plus)
                        .dividedBy(count),
                months.stream()
                        .map(BilledMonth::use)
                        .reduce(Exact.ZERO, Exact::plus)
                        .dividedBy(count));
    }
}
