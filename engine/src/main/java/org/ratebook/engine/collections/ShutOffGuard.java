package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.NoticeRule;
import org.ratebook.engine.terms.ShutOffTerms;

/**
 * Decides every shut-off. It is lawful when, for at least one debt or violation, every notice of the book and of the
 * state has been given and has run out, and nothing protects the customer.
 */
public final class ShutOffGuard {

    /** A loop bound. Each iteration clears at least one dated objection, and there are few of those. */
    private static final int MOST_LOOKS_AHEAD = 400;

    private final ShutOffRules rules;
    private final ShutOffFacts facts;
    private final LocalDate today;

    private ShutOffGuard(RuleContext context, ShutOffFacts facts) {
        this.rules = new ShutOffRules(context);
        this.facts = facts;
        this.today = context.on();
    }

    /**
     * May service be shut off on the context's date?
     *
     * @param ground one of the book's. All the grounds that arise from bills give the same answer, since each bill's
     *     ground follows from the facts; any other needs a violation on record
     * @throws Refusal if the book has no such ground
     */
    public static ShutOffVerdict ask(RuleContext context, ShutOffFacts facts, String ground) {
        ShutOffGuard guard = new ShutOffGuard(context, facts);
        return ShutOffTerms.BILL_GROUNDS.contains(ground) ? guard.forBills() : guard.forViolations(ground);
    }

    private ShutOffVerdict forBills() {
        List<Debt> unpaid = facts.debts().stream()
                .filter(debt -> debt.unpaid().signum() > 0)
                .toList();
        List<Debt> pastDue =
                unpaid.stream().filter(debt -> debt.isPastDue(today)).toList();
        List<Function<LocalDate, ShutOffCause>> subjects = new ArrayList<>();
        for (Debt debt : pastDue.isEmpty() ? unpaid : pastDue) {
            subjects.add(day -> ShutOffCause.of(debt, facts, rules, day));
        }
        return decide(
                subjects,
                new Objection(
                        "Nothing is owed",
                        rules.ground(ShutOffTerms.NON_PAYMENT).clause()));
    }

    private ShutOffVerdict forViolations(String id) {
        ShutOffTerms.Ground ground = rules.ground(id);
        List<Function<LocalDate, ShutOffCause>> subjects = new ArrayList<>();
        for (ShutOffFacts.Violation violation : facts.violations()) {
            if (violation.ground().equals(id) && violation.standsOn(today)) {
                subjects.add(day -> ShutOffCause.of(violation));
            }
        }
        return decide(subjects, new Objection("No open finding is on record: " + ground.label(), ground.clause()));
    }

    private ShutOffVerdict decide(List<Function<LocalDate, ShutOffCause>> subjects, Objection ifNone) {
        if (subjects.isEmpty()) {
            return new ShutOffVerdict(List.of(ifNone), null, null, List.of(), List.of(), List.of());
        }
        List<CauseStatus> statuses =
                subjects.stream().map(subject -> status(subject, today)).toList();
        List<CauseStatus> clear = statuses.stream()
                .filter(status -> objections(status, today).isEmpty())
                .toList();
        // Report only the bill that could be acted on first, so that the others' objections do not obscure it.
        List<CauseStatus> shown = clear.isEmpty()
                ? statuses.stream()
                        .min(Comparator.comparing(CauseStatus::isHeldBack)
                                .thenComparing(status -> !status.isUnderNotice())
                                .thenComparing(status -> expectedDay(status).orElse(LocalDate.MAX)))
                        .stream()
                        .toList()
                : clear;
        return new ShutOffVerdict(
                gather(shown, status -> objections(status, today)),
                earliest(subjects.stream().map(this::firstLawfulDay)),
                earliest(statuses.stream().map(this::expectedDay)),
                clear.stream().map(status -> status.subject().id()).toList(),
                gather(shown, this::steps),
                gather(shown, status -> CaseEvaluator.applying(rules.duties(), status.scope())));
    }

    private List<Objection> objections(CauseStatus status, LocalDate day) {
        ShutOffCause subject = status.subject();
        String clause = rules.ground(subject.ground()).clause();
        List<Objection> objections = new ArrayList<>();
        if (day.isBefore(subject.begins())) {
            objections.add(new Objection("Nothing is past due before " + subject.begins(), clause, subject.begins()));
        }
        status.shields().forEach(shield -> objections.add(shield.objection()));
        LocalDate periodsEnd = day.minusDays(1);
        for (NoticeRequirement requirement : status.requirements()) {
            NoticeRule rule = requirement.rule();
            NoticeRequirement.Met met = requirement.met();
            String notice = rule.label() + " for " + subject.name();
            if (met == null) {
                objections.add(new Objection(notice + " has not been given" + ways(rule), rule.clause()));
            } else if (!day.isAfter(met.ends())) {
                objections.add(new Objection(
                        notice + " runs through " + met.ends(),
                        rule.clause(),
                        met.ends().plusDays(1)));
                periodsEnd = LatestDate.of(periodsEnd, met.ends());
            }
        }
        status.promised()
                .filter(periodsEnd.plusDays(1)::isBefore)
                .ifPresent(promised -> objections.add(
                        new Objection("A notice said that service would stay on until " + promised, clause, promised)));
        if (status.isForDebt()) {
            objections.addAll(rules.closedOn(day));
        }
        objections.sort(Comparator.comparing(Objection::liftsOn, Comparator.nullsFirst(Comparator.reverseOrder())));
        return objections;
    }

    /** Checks again on the day that the objections expire, since that day can have new ones. */
    private Optional<LocalDate> firstLawfulDay(Function<LocalDate, ShutOffCause> subject) {
        LocalDate day = today;
        for (int look = 0; look < MOST_LOOKS_AHEAD; look++) {
            List<Objection> objections = objections(status(subject, day), day);
            if (objections.isEmpty()) {
                return Optional.of(day);
            }
            Optional<LocalDate> next = allLiftBy(day.plusDays(1), objections);
            if (next.isEmpty()) {
                break;
            }
            day = next.get();
        }
        return Optional.empty();
    }

    private Optional<LocalDate> expectedDay(CauseStatus status) {
        return allLiftBy(
                        status.soonestShutOff(),
                        status.shields().stream()
                                .map(CauseStatus.ActiveProtection::objection)
                                .toList())
                .map(day -> status.isForDebt() ? rules.firstOpenDay(day) : day);
    }

    private List<String> steps(CauseStatus status) {
        ShutOffTerms.Ground ground = rules.ground(status.subject().ground());
        List<String> steps = new ArrayList<>();
        steps.add(ground.label() + ": " + status.subject().name() + " (" + ground.clause() + ")");
        for (NoticeRequirement requirement : status.requirements()) {
            NoticeRequirement.Met met = requirement.met();
            if (met != null) {
                steps.add("%s: by %s on %s, running through %s (%s)"
                        .formatted(
                                requirement.rule().label(),
                                word(met.notice().by()),
                                met.notice().sentOn(),
                                met.ends(),
                                requirement.rule().clause()));
            }
        }
        return steps;
    }

    private CauseStatus status(Function<LocalDate, ShutOffCause> subject, LocalDate day) {
        return new CauseStatus(rules, facts, subject.apply(day), day);
    }

    private static Optional<LocalDate> allLiftBy(LocalDate floor, List<Objection> objections) {
        return objections.stream().anyMatch(objection -> objection.liftsOn() == null)
                ? Optional.empty()
                : Optional.of(LatestDate.among(
                        floor, objections.stream().flatMap(objection -> Stream.ofNullable(objection.liftsOn()))));
    }

    private static @Nullable LocalDate earliest(Stream<Optional<LocalDate>> days) {
        return days.flatMap(Optional::stream).min(Comparator.naturalOrder()).orElse(null);
    }

    private static <T> List<T> gather(List<CauseStatus> statuses, Function<CauseStatus, List<T>> part) {
        return statuses.stream()
                .flatMap(status -> part.apply(status).stream())
                .distinct()
                .toList();
    }

    private static String ways(NoticeRule rule) {
        return rule.by().keySet().stream()
                .sorted()
                .map(ShutOffGuard::word)
                .collect(Collectors.joining(" or ", " by ", ""));
    }

    private static String word(NoticeRule.Delivery way) {
        return Names.kebab(way.name()).replace('-', ' ');
    }
}
