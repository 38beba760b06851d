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
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.terms.FeeCase;
import org.ratebook.engine.terms.NoticeRule;

/** Says which notices are due on a day, and draws each up. Notices wait while a protection holds them back. */
public final class NoticeTimeline {

    private final Rulebook rules;
    private final AccountFacts facts;
    private final LocalDate today;

    private NoticeTimeline(Inquiry inquiry, AccountFacts facts) {
        this.rules = new Rulebook(inquiry);
        this.facts = facts;
        this.today = inquiry.on();
    }

    /** A rule not yet met for a subject, which may be given today. */
    private record Wanted(Subject subject, NoticeRule rule, LocalDate due) {}

    /**
     * The notices that have fallen due by the inquiry's date and have not been given, in the book's order. Asking
     * again once they are on record gives none of them again. A book without shut-off terms has none.
     */
    public static List<DueNotice> due(Inquiry inquiry, AccountFacts facts) {
        if (inquiry.terms().shutOff() == null) {
            return List.of();
        }
        List<List<Wanted>> groups = new ArrayList<>();
        for (Wanted wanted : new NoticeTimeline(inquiry, facts).wanted()) {
            if (!wanted.due().isAfter(inquiry.on())) {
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
                        clause(group)))
                .toList();
    }

    /**
     * Draws up a notice given on the inquiry's date, for every subject for which it is due. If it is due for none, as
     * with a last call made early, it is for every subject for which it may be given.
     *
     * @throws Refusal if no notice of this kind, given in this way today, would count
     */
    public static Notice give(Inquiry inquiry, AccountFacts facts, String kind, NoticeRule.Delivery by) {
        NoticeTimeline timeline = new NoticeTimeline(inquiry, facts);
        List<Wanted> possible = timeline.wanted().stream()
                .filter(wanted ->
                        wanted.rule().kind().equals(kind) && wanted.rule().by().containsKey(by))
                .toList();
        if (possible.isEmpty()) {
            throw new Refusal(
                    "no '" + kind + "' notice by " + Names.kebab(by.name()) + " is called for on " + inquiry.on(),
                    "It may be too early, given already, held back by a protection, or required in another way.");
        }
        List<Wanted> due = possible.stream()
                .filter(wanted -> !wanted.due().isAfter(inquiry.on()))
                .toList();
        return timeline.drawUp(due.isEmpty() ? possible : due, by);
    }

    /**
     * The next day on which the passing of time alone can bring a notice due, for what is already past due or found.
     * Nothing need be asked before it unless the facts change.
     */
    public static Optional<LocalDate> nextDay(Inquiry inquiry, AccountFacts facts) {
        if (inquiry.terms().shutOff() == null) {
            return Optional.empty();
        }
        NoticeTimeline timeline = new NoticeTimeline(inquiry, facts);
        List<LocalDate> days = new ArrayList<>();
        facts.extensions().forEach(extension -> days.add(extension.until().plusDays(1)));
        for (Subject subject : timeline.standing()) {
            Position position = new Position(timeline.rules, facts, subject, inquiry.on());
            position.shields()
                    .forEach(shield ->
                            Optional.ofNullable(shield.objection().liftsOn()).ifPresent(days::add));
            for (Requirement requirement : position.requirements()) {
                if (requirement.met() == null && requirement.from() != null) {
                    days.add(position.dueOn(requirement.rule(), requirement.from()));
                }
            }
        }
        return days.stream().filter(inquiry.on()::isBefore).min(Comparator.naturalOrder());
    }

    private List<Subject> standing() {
        Stream<Subject> bills = facts.debts().stream()
                .filter(debt -> debt.isPastDue(today))
                .map(debt -> Subject.of(debt, facts, rules, today));
        Stream<Subject> violations = facts.violations().stream()
                .filter(violation -> violation.standsOn(today))
                .map(Subject::of);
        return Stream.concat(bills, violations).toList();
    }

    private List<Wanted> wanted() {
        List<Wanted> wanted = new ArrayList<>();
        for (Subject subject : standing()) {
            Position position = new Position(rules, facts, subject, today);
            if (!position.shields().stream().allMatch(Position.Shield::noticesContinue)) {
                continue;
            }
            for (Requirement requirement : position.requirements()) {
                LocalDate from = requirement.from();
                if (requirement.met() == null && from != null && !from.isAfter(today)) {
                    wanted.add(new Wanted(subject, requirement.rule(), position.dueOn(requirement.rule(), from)));
                }
            }
        }
        return wanted;
    }

    private Notice drawUp(List<Wanted> group, NoticeRule.Delivery by) {
        NoticeRule first = group.get(0).rule();
        List<Subject> subjects = each(group, Wanted::subject);
        List<NoticeRule> behind = each(group, Wanted::rule);
        GivenNotice given = new GivenNotice(first.kind(), by, today, subjects(group), null);
        LocalDate payBy;
        if (behind.stream().allMatch(NoticeRule::reminder)) {
            payBy = Latest.among(
                    today,
                    behind.stream()
                            .flatMap(rule -> Stream.ofNullable(rule.by().get(by)))
                            .map(period -> period.after(today, rules.office())));
        } else {
            AccountFacts after = facts.with(given);
            LocalDate notBefore = Latest.among(
                    today,
                    subjects.stream().map(subject -> new Position(rules, after, subject, today).soonestShutOff()));
            given = new GivenNotice(first.kind(), by, today, given.subjects(), notBefore);
            payBy = notBefore.minusDays(1);
        }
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
                payBy,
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
                .flatMap(fee -> Fees.owed(rules.inquiry(), new FeeCase(fee.id(), null), rules.scopeOn(today)));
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
