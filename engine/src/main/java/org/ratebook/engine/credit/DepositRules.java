package org.ratebook.engine.credit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.CalendarVariables;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Outcome;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.DepositTerms;

/** Decides a deposit's amount, the security accepted in place of cash, and when a new deposit is required. */
public final class DepositRules {

    private static final String RULE = "deposit";

    private DepositRules() {}

    /** A past bill, dated by the last day of the use that it covers. */
    public record PastBill(LocalDate on, Money amount) {}

    /**
     * A demand for a deposit that the credit record has triggered.
     *
     * @param id its name in the book, to keep with the deposit
     * @param steps the credit marks that triggered it
     */
    public record TriggeredDemand(String id, DepositTerms.Demand demand, List<String> steps) {}

    /**
     * The inputs that a deposit's formulas take from past bills, such as {@code average-bill}, without which the state's
     * cap cannot apply. One that the bills do not give is left out, for staff to estimate.
     */
    public static Map<String, String> inputsFrom(RuleContext context, List<PastBill> bills) {
        DepositTerms terms = terms(context);
        List<PastBill> recent = bills.stream()
                .filter(bill -> bill.on().isAfter(context.on().minus(terms.billsOf()))
                        && !bill.on().isAfter(context.on()))
                .toList();
        Map<String, String> inputs = new HashMap<>();
        highest(recent.stream()).ifPresent(amount -> inputs.put("highest-bill", amount));
        highest(recent.stream().filter(bill -> terms.summer().contains(bill.on().getMonth())))
                .ifPresent(amount -> inputs.put("highest-summer-bill", amount));
        recent.stream()
                .map(PastBill::amount)
                .reduce(Money::plus)
                .map(sum ->
                        sum.exact().dividedBy(Exact.of(recent.size())).toMoney().max(Money.ZERO))
                .ifPresent(average -> inputs.put("average-bill", average.toString()));
        inputs.keySet().retainAll(context.book().inputs().keySet());
        return inputs;
    }

    /** The inputs that the amount of a first deposit may need. */
    public static Map<String, Input> questions(Book book) {
        return CaseEvaluator.questions(book, Stream.of(Formula.parse(RULE)));
    }

    /** The deposit for an applicant whose credit is not established, within the state's cap. */
    public static Assessment first(RuleContext context) {
        Outcome outcome = context.scope().run(RULE);
        return new Assessment(
                RULE, "Deposit", outcome.money().orElse(Money.ZERO), outcome.clause(), false, outcome.steps());
    }

    /** The forms of security that this customer may give in place of cash, once it has been held so many months. */
    public static List<DepositTerms.Security> securities(RuleContext context, int monthsHeld) {
        Scope scope = context.scope().with("months-held", monthsHeld);
        return terms(context).security().stream()
                .filter(security -> CaseEvaluator.holds(security.when(), scope))
                .toList();
    }

    /** The named demand, if credit marks after a day trigger it. Empty if the book has no such demand. */
    public static Optional<TriggeredDemand> call(
            RuleContext context, CreditRecord record, String id, @Nullable LocalDate since) {
        return Optional.ofNullable(context.terms().deposits())
                .map(terms -> terms.demands().get(id))
                .filter(demand -> !Boolean.FALSE.equals(demand.mayCharge()))
                .filter(demand -> CaseEvaluator.holds(demand.when(), context.scope()))
                .map(demand -> new TriggeredDemand(
                        id, demand, record.after(since).exceeding(demand.after(), context, context.on())))
                .filter(call -> !call.steps().isEmpty());
    }

    /** The next day on which the demands triggered may change with no new mark or payment; empty if there is none. */
    public static Optional<LocalDate> nextChange(RuleContext context, CreditRecord record) {
        Collection<DepositTerms.Demand> demands =
                DepositDemandRules.demandsOf(context.book()).values();
        if (!record.entries().isEmpty()
                && demands.stream().anyMatch(demand -> CalendarVariables.usedBy(context.book(), demand.when()))) {
            return Optional.of(context.on().plusDays(1));
        }
        return demands.stream()
                .flatMap(demand -> demand.after().stream())
                .flatMap(threshold -> record.changeDays(threshold, context))
                .min(Comparator.naturalOrder());
    }

    /** The amount that a demand adds to the deposit already held, which may be zero. */
    public static Assessment amount(RuleContext context, TriggeredDemand call, Money held) {
        DepositTerms.Demand demand = call.demand();
        Assessment whole = Assessment.of(
                call.id(),
                demand.label(),
                demand.amount(),
                demand.clause(),
                demand.mayCharge() != null,
                context.scope());
        List<String> steps = new ArrayList<>(call.steps());
        steps.addAll(whole.steps());
        Money amount = whole.amount();
        if (!demand.separate() && held.signum() > 0) {
            amount = amount.minus(held).max(Money.ZERO);
            steps.add("Less " + held.display() + " already held: " + amount.display());
        }
        return new Assessment(whole.id(), whole.label(), amount, whole.clause(), whole.discretionary(), steps);
    }

    /** The clause under which a deposit may be sized again, if average use has moved far enough either way. */
    public static Optional<String> mayResize(RuleContext context, Exact useWhenSet, Exact useNow) {
        Exact movedPercentOfUse = useNow.minus(useWhenSet).abs().times(Exact.of(100));
        return Optional.ofNullable(terms(context).resizing())
                .filter(resizing -> movedPercentOfUse.compareTo(
                                context.scope().number(resizing.beyondPercent()).times(useWhenSet))
                        > 0)
                .map(DepositTerms.Resizing::clause);
    }

    /** What a receipt for a deposit must say. */
    public static List<Paragraph> receipt(RuleContext context) {
        return Paragraph.of(context.book(), terms(context).receipt(), Map.of());
    }

    static DepositTerms terms(RuleContext context) {
        return context.require(context.terms().deposits(), "deposits");
    }

    private static Optional<String> highest(Stream<PastBill> bills) {
        return bills.map(bill -> bill.amount().max(Money.ZERO))
                .max(Comparator.naturalOrder())
                .map(Money::toString);
    }
}
