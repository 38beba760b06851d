package org.ratebook.engine.plans;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.terms.BudgetTerms;

/** Budget billing: equal monthly payments, settled and recalculated once a year. */
public final class BudgetBilling {

    private static final int MONTHS_A_YEAR = 12;

    private BudgetBilling() {}

    /**
     * A customer who asks to join.
     *
     * @param since the day that service began at these premises
     * @param generates whether the customer generates their own power
     * @param signed whether they have signed that they understand the plan
     */
    public record Applicant(LocalDate since, Money balance, boolean onPlan, boolean generates, boolean signed) {}

    /**
     * The yearly settlement.
     *
     * @param overage charges beyond what was budgeted; negative where the customer is owed a credit
     */
    public record Settlement(Money overage, Money nextMonthly, String clause) {}

    /** May the customer join on the context's date? A book without budget billing is refused. */
    public static Verdict mayJoin(RuleContext context, Applicant applicant) {
        BudgetTerms terms = terms(context);
        List<Objection> objections = new ArrayList<>();
        if (context.on().getMonth() != terms.joinsIn()) {
            LocalDate opens = context.on().withDayOfMonth(1).with(terms.joinsIn());
            objections.add(new Objection(
                    "Customers join in " + terms.joinsIn().getDisplayName(TextStyle.FULL, Locale.US),
                    terms.clause(),
                    opens.isBefore(context.on()) ? opens.plusYears(1) : opens));
        }
        LocalDate settled = applicant.since().plus(terms.afterService());
        if (settled.isAfter(context.on())) {
            objections.add(new Objection(
                    "The customer has not been at the premises long enough until " + settled, terms.clause(), settled));
        }
        objections.addAll(CaseEvaluator.objections(
                terms.bars(),
                context.scope()
                        .with("balance", applicant.balance())
                        .with("on-plan", applicant.onPlan())
                        .with("generates", applicant.generates())
                        .with("signed", applicant.signed())));
        return new Verdict(objections);
    }

    public static Money monthly(Money yearOfCharges) {
        return yearOfCharges.exact().dividedBy(Exact.of(MONTHS_A_YEAR)).toMoney();
    }

    /** Whether a bill presented on the context's date settles the year. */
    public static boolean settlesOn(RuleContext context) {
        return context.on().getMonth() == terms(context).settlesIn();
    }

    /**
     * Settles a year.
     *
     * @param charged the true charges since joining or the last settlement
     * @param budgeted the monthly amounts asked for over the same time
     * @param yearOfCharges the true charges of the last twelve months
     */
    public static Settlement settle(RuleContext context, Money charged, Money budgeted, Money yearOfCharges) {
        BudgetTerms terms = terms(context);
        return new Settlement(charged.minus(budgeted), monthly(yearOfCharges), terms.clause());
    }

    private static BudgetTerms terms(RuleContext context) {
        return context.require(context.terms().budgetBilling(), "budget-billing");
    }
}
