package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.calendar.TimeLimit;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.NoticeRule;
import org.ratebook.engine.terms.ShutOffTerms;

/**
 * The status of one debt or violation on one day: its required and given notices, and its protections. The shut-off
 * guard and the notice timeline both read this, so the notices that fall due are exactly those the guard requires.
 */
final class CauseStatus {

    private final ShutOffRules rules;
    private final ShutOffCause subject;
    private final LocalDate day;
    private final CauseFacts facts;
    private final Scope scope;
    private final List<NoticeRequirement> requirements;

    CauseStatus(ShutOffRules rules, ShutOffFacts account, ShutOffCause subject, LocalDate day) {
        this.rules = rules;
        this.subject = subject;
        this.day = day;
        this.facts = new CauseFacts(rules, account, subject, day);
        this.scope = facts.scope();
        this.requirements = require(rules.notices().stream()
                .filter(rule -> !Collections.disjoint(rule.grounds(), subject.grounds()))
                .filter(rule -> CaseEvaluator.holds(rule.when(), scope))
                .toList());
    }

    /** A protection that is in effect. */
    record ActiveProtection(Objection objection, boolean noticesContinue) {}

    ShutOffCause subject() {
        return subject;
    }

    Scope scope() {
        return scope;
    }

    List<NoticeRequirement> requirements() {
        return requirements;
    }

    boolean isForDebt() {
        return rules.isForDebt(subject.ground());
    }

    List<ActiveProtection> shields() {
        List<ActiveProtection> shields = new ArrayList<>();
        if (isForDebt() && facts.planKept()) {
            shields.add(new ActiveProtection(new Objection("A payment plan is being kept", rules.planClause()), false));
        }
        facts.extendedUntil(extension -> extension.bills().contains(subject.id()))
                .map(until -> new Objection(
                        "The time to pay " + subject.name() + " is extended through " + until,
                        rules.planClause(),
                        until.plusDays(1)))
                .ifPresent(objection -> shields.add(new ActiveProtection(objection, false)));
        for (ShutOffTerms.Protection protection : rules.protections()) {
            boolean bars = protection.grounds().isEmpty()
                    ? isForDebt()
                    : !Collections.disjoint(protection.grounds(), subject.grounds());
            if (!bars || !scope.test(protection.when())) {
                continue;
            }
            LocalDate until = date(protection.until());
            if (until == null || !until.isBefore(day)) {
                shields.add(new ActiveProtection(
                        new Objection(protection.says(), protection.clause(), until == null ? null : until.plusDays(1)),
                        protection.noticesContinue()));
            }
        }
        return shields;
    }

    /** Whether a protection suspends the notices. */
    boolean isHeldBack() {
        return !shields().stream().allMatch(ActiveProtection::noticesContinue);
    }

    /** Whether the customer has been told of a shut-off for it, or need not be. */
    boolean isUnderNotice() {
        return requirements.isEmpty()
                || requirements.stream()
                        .anyMatch(requirement ->
                                requirement.met() != null && !requirement.rule().reminder());
    }

    /** The day after the latest deadline in any notice. A notice about one of a service's bills binds for them all. */
    Optional<LocalDate> promised() {
        return facts.promises().map(notice -> notice.payBy().plusDays(1)).max(Comparator.naturalOrder());
    }

    /** The first day for a shut-off, as far as notices and closed days go, if the remaining notices go out on time. */
    LocalDate soonestShutOff() {
        LocalDate soonest = LatestDate.among(
                LatestDate.of(LatestDate.of(day, subject.arose()), promised().orElse(day)),
                requirements.stream()
                        .map(requirement ->
                                requirement.soonestEnd(day, rules.office()).plusDays(1)));
        return isForDebt() ? rules.firstOpenDay(soonest) : soonest;
    }

    /** The day on which a notice that may be given from some day falls due. */
    LocalDate dueOn(NoticeRule rule, LocalDate from) {
        if (!rule.lastCall()) {
            return from;
        }
        // Last calls all fall due on one office day, early enough for the slowest delivery to end with the other
        // notices.
        LocalDate othersEnd = LatestDate.among(
                from,
                requirements.stream()
                        .filter(other -> !other.rule().lastCall())
                        .flatMap(other -> Stream.ofNullable(other.met()))
                        .map(NoticeRequirement.Met::ends));
        LocalDate eve = rules.firstOpenDay(othersEnd.plusDays(1)).minusDays(1);
        LocalDate latestStart = requirements.stream()
                .filter(other -> other.rule().lastCall())
                .flatMap(other -> other.rule().by().values().stream())
                .map(period -> period.before(eve, rules.office()))
                .min(Comparator.naturalOrder())
                .orElse(eve);
        return LatestDate.of(from, rules.office().onOrBefore(latestStart));
    }

    private List<NoticeRequirement> require(List<NoticeRule> applying) {
        List<NoticeRule> mailings =
                applying.stream().filter(CauseStatus::isMailing).toList();
        LocalDate mailingFrom =
                LatestDate.among(subject.noticesFrom(), mailings.stream().map(this::firstDay));
        Function<NoticeRule, LocalDate> from =
                rule -> rule.reminder() ? firstDay(rule) : LatestDate.of(firstDay(rule), mailingFrom);

        List<NoticeRequirement> companions = applying.stream()
                .filter(rule -> rule.soonAfterMailing() != null)
                .map(rule -> NoticeRequirement.of(rule, from.apply(rule), facts.notices().stream(), rules.office()))
                .toList();
        Function<NoticeRule, NoticeRequirement> mailed = rule -> NoticeRequirement.of(
                rule,
                mailingFrom,
                facts.notices().stream().filter(notice -> !isOvertaken(notice, companions)),
                rules.office());

        LocalDate lastCallFrom = mailingFrom;
        for (NoticeRule mailing : mailings) {
            NoticeRequirement.Met met = mailed.apply(mailing).met();
            lastCallFrom = met == null || lastCallFrom == null
                    ? null
                    : LatestDate.of(lastCallFrom, met.notice().sentOn());
        }

        List<NoticeRequirement> all = new ArrayList<>();
        for (NoticeRule rule : applying) {
            LocalDate first = from.apply(rule);
            if (rule.lastCall()) {
                first = lastCallFrom == null ? null : LatestDate.of(first, lastCallFrom);
            }
            all.add(
                    isMailing(rule)
                            ? mailed.apply(rule)
                            : NoticeRequirement.of(rule, first, facts.notices().stream(), rules.office()));
        }
        return all;
    }

    /** Whether a mailing is void because a notice that had to follow it promptly came too late. */
    private boolean isOvertaken(GivenNotice mailing, List<NoticeRequirement> companions) {
        return companions.stream().anyMatch(companion -> {
            TimeLimit allowed = companion.rule().soonAfterMailing();
            return allowed != null
                    && companion.met() != null
                    && companion.met().notice().sentOn().isAfter(allowed.after(mailing.sentOn(), rules.office()));
        });
    }

    /** A returned partial payment does not void non-payment notices; notices on other grounds must come after it. */
    private LocalDate firstDay(NoticeRule rule) {
        LocalDate first = rule.grounds().contains(ShutOffTerms.NON_PAYMENT) ? subject.noticesFrom() : subject.arose();
        LocalDate stated = date(rule.from());
        return stated == null ? first : LatestDate.of(first, stated);
    }

    private @Nullable LocalDate date(@Nullable Formula formula) {
        Object value = formula == null ? null : scope.value(formula);
        if (value != null && !(value instanceof LocalDate)) {
            throw new Refusal("\"" + formula + "\" does not give a date", "Correct the book's shut-off terms.");
        }
        return (LocalDate) value;
    }

    private static boolean isMailing(NoticeRule rule) {
        return rule.kind().equals(NoticeRule.SHUT_OFF);
    }
}
