package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.CalendarVariables;
import org.ratebook.engine.calendar.BusinessDays;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.NoticeRule;
import org.ratebook.engine.terms.PlanTerms;
import org.ratebook.engine.terms.Provision;
import org.ratebook.engine.terms.ShutOffTerms;
import org.ratebook.engine.terms.StateLaw;

/** The book's shut-off terms combined with the state's. Every rule of both must be met. */
final class ShutOffRules {

    private final RuleContext context;
    private final Scope scope;
    private final BusinessDays office;
    private final ShutOffTerms own;
    private final List<ShutOffTerms> all;

    ShutOffRules(RuleContext context) {
        this.context = context;
        this.own = context.require(context.terms().shutOff(), "shut-off");
        this.scope = context.scope();
        this.office = context.officeDays();
        StateLaw law = context.terms().stateLaw();
        this.all = law == null || law.shutOff() == null ? List.of(own) : List.of(own, law.shutOff());
    }

    RuleContext context() {
        return context;
    }

    Scope scopeOn(LocalDate day) {
        return scope.on(day);
    }

    BusinessDays office() {
        return office;
    }

    boolean lists(String ground) {
        return own.grounds().containsKey(ground);
    }

    ShutOffTerms.Ground ground(String id) {
        ShutOffTerms.Ground ground = own.grounds().get(id);
        if (ground == null) {
            throw new Refusal(
                    context.book().id() + " allows no shut-off on the ground '" + id + "'",
                    Names.suggest(id, own.grounds().keySet()));
        }
        return ground;
    }

    boolean isForDebt(String ground) {
        return ShutOffTerms.BILL_GROUNDS.contains(ground) || ground(ground).forDebt();
    }

    List<NoticeRule> notices() {
        return gather(ShutOffTerms::notices).stream()
                .filter(rule -> !rule.afterShutOff())
                .toList();
    }

    List<NoticeRule> noticesAfter(String ground) {
        return gather(ShutOffTerms::notices).stream()
                .filter(rule -> rule.afterShutOff() && rule.grounds().contains(ground))
                .toList();
    }

    List<ShutOffTerms.Protection> protections() {
        return gather(ShutOffTerms::protections);
    }

    /** Whether a notice or protection can begin or end with the date or the season alone. */
    boolean dependsOnDate() {
        return Stream.concat(
                        notices().stream().map(NoticeRule::when),
                        protections().stream().map(ShutOffTerms.Protection::when))
                .anyMatch(when -> CalendarVariables.usedBy(context.book(), when));
    }

    List<Provision> duties() {
        return gather(ShutOffTerms::duties);
    }

    /** The clause under which time to pay is given. A plan or extension is honored even if the book names none. */
    String planClause() {
        PlanTerms plans = context.terms().plans();
        return plans == null ? "Agreed with the customer" : plans.clause();
    }

    /** An objection from each of the book and the law, if no shut-off for debt is allowed on this day. */
    List<Objection> closedOn(LocalDate day) {
        List<Objection> objections = new ArrayList<>();
        for (ShutOffTerms terms : all) {
            closure(terms.closedDays(), day)
                    .ifPresent(why -> objections.add(new Objection(
                            "No service is shut off for debt on " + day + ", which is " + why,
                            terms.closedDays().clause(),
                            day.plusDays(1))));
        }
        return objections;
    }

    /** The first day from this one on which a shut-off for debt is allowed. */
    LocalDate firstOpenDay(LocalDate from) {
        return from.datesUntil(from.plusYears(1))
                .filter(day -> closedOn(day).isEmpty())
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "the book leaves no day for a shut-off", "Check its office days against its closed days."));
    }

    private Optional<String> closure(ShutOffTerms.ClosedDays closed, LocalDate day) {
        return office.closure(day)
                .or(() -> Optional.ofNullable(closed.holidays())
                        .map(name -> context.book().holidays().get(name))
                        .flatMap(holidays -> holidays.nameOf(day)))
                .or(() -> Optional.of(day.getDayOfWeek())
                        .filter(closed.weekdays()::contains)
                        .map(weekday -> "a " + weekday.getDisplayName(TextStyle.FULL, Locale.US)));
    }

    private <T> List<T> gather(Function<ShutOffTerms, List<T>> part) {
        List<T> gathered = new ArrayList<>();
        all.forEach(terms -> gathered.addAll(part.apply(terms)));
        return gathered;
    }
}
