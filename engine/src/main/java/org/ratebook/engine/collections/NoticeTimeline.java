package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.ConditionalFee;
import org.ratebook.engine.terms.NoticeRule;
import org.ratebook.engine.terms.ShutOffTerms;
import org.ratebook.engine.terms.StateLaw;

/**
 * Determines which notices are due on a day, and drafts them. A protection may suspend notices. A service has one
 * shut-off notice at a time: while that is in force, a newer bill gets only a reminder, and gets its own shut-off
 * notice once the bills under notice are paid.
 */
public final class NoticeTimeline {

    private final ShutOffRules rules;
    private final ShutOffFacts facts;
    private final LocalDate today;

    private NoticeTimeline(RuleContext context, ShutOffFacts facts) {
        this.rules = new ShutOffRules(context);
        this.facts = facts;
        this.today = context.on();
    }

    /** A rule not yet met for a subject, which may be given today. */
    private record Wanted(ShutOffCause subject, NoticeRule rule, LocalDate due) {}

    /**
     * The notices that have fallen due by the context's date and have not been given, in the book's order. Asking
     * again once they are on record gives none of them again. A book without shut-off terms has none.
     */
    public static List<DueNotice> due(RuleContext context, ShutOffFacts facts) {
        if (context.terms().shutOff() == null) {
            return List.of();
        }
        List<List<Wanted>> groups = new ArrayList<>();
        for (Wanted wanted : new NoticeTimeline(context, facts).wanted()) {
            if (!wanted.due().isAfter(context.on())) {
                groups.stream()
                        .filter(group ->
                                group.get(0).rule().kind().equals(wanted.rule().kind()))
                        .filter(group -> !Collections.disjoint(
                                ways(group), wanted.rule().by().keySet()))
                        .findFirst()
                        .ifPresentOrElse(
                                group -> group.add(wanted), () -> groups.add(new ArrayList<>(List.of(wanted))));
            }
        }
        return groups.stream()
                .map(group -> new DueNotice(
                        group.get(0).rule().kind(),
                        group.get(0).rule().label(),
                        group.get(0).rule().to(),
                        ways(group),
                        subjects(group),
                        Collections.min(each(group, Wanted::due)),
                        false,
                        clause(group)))
                .toList();
    }

    /** Drafts, in order, every notice that is due and can be mailed. */
    public static List<Notice> mail(RuleContext context, ShutOffFacts facts, LocalDate sentOn) {
        List<Notice> mailed = new ArrayList<>();
        for (ShutOffFacts now = facts;
                ;
                now = now.with(mailed.get(mailed.size() - 1).given())) {
            Optional<DueNotice> next =
                    due(context, now).stream().filter(DueNotice::canBeMailed).findFirst();
            if (next.isEmpty()) {
                return mailed;
            }
            mailed.add(give(context, now, next.get().kind(), NoticeRule.Delivery.MAIL, sentOn)
                    .orElseThrow());
        }
    }

    /**
     * Drafts a notice of the context's date, for every subject for which it is due. If it is due for none, as with a
     * last call made early, it is for every subject for which it may be given.
     *
     * @return empty if no notice of this kind, given in this way, would count
     */
    public static Optional<Notice> give(
            RuleContext context, ShutOffFacts facts, String kind, NoticeRule.Delivery by, LocalDate sentOn) {
        if (context.terms().shutOff() == null) {
            return Optional.empty();
        }
        NoticeTimeline timeline = new NoticeTimeline(context, facts);
        List<Wanted> possible = timeline.wanted().stream()
                .filter(wanted ->
                        wanted.rule().kind().equals(kind) && wanted.rule().by().containsKey(by))
                .toList();
        List<Wanted> due = possible.stream()
                .filter(wanted -> !wanted.due().isAfter(context.on()))
                .toList();
        List<Wanted> chosen = due.isEmpty() ? possible : due;
        // Bills and violations never share a notice, since a payment resolves only bills.
        return chosen.stream()
                .findFirst()
                .map(first -> timeline.drawUp(
                        chosen.stream()
                                .filter(wanted -> (wanted.subject().debt() == null)
                                        == (first.subject().debt() == null))
                                .toList(),
                        by,
                        sentOn));
    }

    public static Refusal notCalledFor(String kind, NoticeRule.Delivery by, LocalDate day) {
        return new Refusal(
                "no '" + kind + "' notice by " + Names.kebab(by.name()) + " is called for on " + day,
                "It may be too early, given already, held back by a protection, or required in another way.");
    }

    /** The bills for which a shut-off is pending: notice has been given, and no protection suspends it. */
    public static List<Debt> debtsUnderNotice(RuleContext context, ShutOffFacts facts) {
        return context.terms().shutOff() == null
                ? List.of()
                : new NoticeTimeline(context, facts)
                        .statuses().stream()
                                .filter(NoticeTimeline::isPursued)
                                .flatMap(status ->
                                        Stream.ofNullable(status.subject().debt()))
                                .toList();
    }

    /** Whether any of a book's notices, protections or duties depends on the account's average monthly bill. */
    public static boolean needsMonthlyBill(Book book) {
        StateLaw law = book.terms().stateLaw();
        List<String> names = Stream.concat(
                        Stream.ofNullable(book.terms().shutOff()),
                        Stream.ofNullable(law == null ? null : law.shutOff()))
                .flatMap(ShutOffTerms::formulas)
                .flatMap(formula -> formula.names().stream())
                .toList();
        return book.vocabulary().dependenciesOf(names).contains("monthly-bill");
    }

    /** The notices that must follow a shut-off on a ground. */
    public static List<NoticeRule> afterShutOff(RuleContext context, String ground) {
        return context.terms().shutOff() == null
                ? List.of()
                : new ShutOffRules(context)
                        .noticesAfter(ground).stream()
                                .filter(rule -> CaseEvaluator.holds(
                                        rule.when(), context.scope().with("ground", ground)))
                                .toList();
    }

    /** Drafts a notice that must follow a shut-off. */
    public static Notice afterShutOff(RuleContext context, String ground, NoticeRule rule, GivenNotice given) {
        String reason = new ShutOffRules(context).ground(ground).label();
        return new Notice(
                given,
                rule.label(),
                rule.to(),
                reason,
                Money.ZERO,
                null,
                rule.languages(),
                rule.statements(),
                rule.clause());
    }

    /**
     * The next day on which a notice can fall due for existing arrears or violations, with no new event. The service
     * needs no review before then unless its facts change.
     */
    public static Optional<LocalDate> nextDay(RuleContext context, ShutOffFacts facts) {
        if (context.terms().shutOff() == null) {
            return Optional.empty();
        }
        NoticeTimeline timeline = new NoticeTimeline(context, facts);
        List<LocalDate> days = new ArrayList<>();
        facts.extensions().forEach(extension -> days.add(extension.until().plusDays(1)));
        List<CauseStatus> statuses = timeline.statuses();
        if (!statuses.isEmpty() && timeline.rules.dependsOnDate()) {
            days.add(context.on().plusDays(1));
        }
        for (CauseStatus status : statuses) {

            status.shields()
                    .forEach(shield ->
                            Optional.ofNullable(shield.objection().liftsOn()).ifPresent(days::add));
            for (NoticeRequirement requirement : status.requirements()) {
                if (requirement.met() == null && requirement.from() != null) {
                    days.add(status.dueOn(requirement.rule(), requirement.from()));
                }
            }
        }
        return days.stream().filter(context.on()::isBefore).min(Comparator.naturalOrder());
    }

    private List<CauseStatus> statuses() {
        Stream<ShutOffCause> bills = facts.debts().stream()
                .filter(debt -> debt.isPastDue(today))
                .map(debt -> ShutOffCause.of(debt, facts, rules, today));
        Stream<ShutOffCause> violations = facts.violations().stream()
                .filter(violation -> violation.standsOn(today))
                .map(ShutOffCause::of);
        return Stream.concat(bills, violations)
                .map(subject -> new CauseStatus(rules, facts, subject, today))
                .toList();
    }

    private static boolean isPursued(CauseStatus status) {
        return status.subject().debt() != null && status.isUnderNotice() && !status.isHeldBack();
    }

    private List<Wanted> wanted() {
        List<CauseStatus> statuses = statuses();
        boolean pending = statuses.stream().anyMatch(NoticeTimeline::isPursued);
        List<Wanted> wanted = new ArrayList<>();
        for (CauseStatus status : statuses) {
            if (status.isHeldBack()) {
                continue;
            }
            boolean waits = pending && status.subject().debt() != null && !status.isUnderNotice();
            for (NoticeRequirement requirement : status.requirements()) {
                NoticeRule rule = requirement.rule();
                LocalDate from = requirement.from();
                if (requirement.met() == null
                        && from != null
                        && !from.isAfter(today)
                        && (!waits || isPlainReminder(rule))) {
                    wanted.add(new Wanted(status.subject(), rule, status.dueOn(rule, from)));
                }
            }
        }
        return wanted;
    }

    /** A reminder with no deadline of its own, which therefore cannot contradict the shut-off notice. */
    private static boolean isPlainReminder(NoticeRule rule) {
        return rule.reminder() && rule.by().values().stream().allMatch(period -> period.count() == 0);
    }

    private Notice drawUp(List<Wanted> group, NoticeRule.Delivery by, LocalDate sentOn) {
        NoticeRule first = group.get(0).rule();
        List<ShutOffCause> subjects = each(group, Wanted::subject);
        List<NoticeRule> behind = each(group, Wanted::rule);
        boolean reminder = behind.stream().allMatch(NoticeRule::reminder);
        ShutOffFacts after =
                facts.with(new GivenNotice(first.kind(), by, today, sentOn, subjects(group), null, sentOn));
        Stream<CauseStatus> statuses = subjects.stream().map(subject -> new CauseStatus(rules, after, subject, sentOn));
        Stream<LocalDate> firstDays = reminder
                ? Stream.concat(
                        statuses.flatMap(status -> status.promised().stream()),
                        behind.stream()
                                .flatMap(rule -> Stream.ofNullable(rule.by().get(by)))
                                .map(period ->
                                        period.after(sentOn, rules.office()).plusDays(1)))
                : statuses.map(CauseStatus::soonestShutOff);
        LocalDate notBefore = LatestDate.among(sentOn, firstDays);
        GivenNotice given = new GivenNotice(
                first.kind(), by, today, sentOn, subjects(group), reminder ? null : notBefore, notBefore.minusDays(1));
        return new Notice(
                given,
                first.label(),
                first.to(),
                String.join(
                        "; ",
                        each(subjects, subject -> rules.ground(subject.ground()).label())),
                subjects.stream()
                        .flatMap(subject -> Stream.ofNullable(subject.debt()))
                        .map(Debt::unpaid)
                        .reduce(Money.ZERO, Money::plus),
                fee(behind, by).orElse(null),
                behind.stream()
                        .flatMap(rule -> rule.languages().stream())
                        .distinct()
                        .toList(),
                behind.stream()
                        .flatMap(rule -> rule.statements().stream())
                        .distinct()
                        .toList(),
                clause(group));
    }

    private Optional<Assessment> fee(List<NoticeRule> behind, NoticeRule.Delivery by) {
        return behind.stream()
                .flatMap(rule -> Stream.ofNullable(rule.fee()))
                .filter(fee -> fee.by().contains(by))
                .findFirst()
                .flatMap(fee -> Fees.owed(rules.context(), new ConditionalFee(fee.id(), null), rules.scopeOn(today)));
    }

    private static List<NoticeRule.Delivery> ways(List<Wanted> group) {
        return Arrays.stream(NoticeRule.Delivery.values())
                .filter(way ->
                        group.stream().allMatch(wanted -> wanted.rule().by().containsKey(way)))
                .toList();
    }

    private static Set<String> subjects(List<Wanted> group) {
        return Set.copyOf(each(group, wanted -> wanted.subject().id()));
    }

    private static String clause(List<Wanted> group) {
        return String.join("; ", each(group, wanted -> wanted.rule().clause()));
    }

    private static <T, R> List<R> each(List<T> items, Function<T, R> part) {
        return items.stream().map(part).distinct().toList();
    }
}
