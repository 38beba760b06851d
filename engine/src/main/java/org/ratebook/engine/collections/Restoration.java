package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.plans.PlanRules;
import org.ratebook.engine.terms.Fee;
import org.ratebook.engine.terms.Provision;
import org.ratebook.engine.terms.RestorationTerms;
import org.ratebook.engine.terms.StateLaw;

/**
 * The payments and conditions required to restore service. A wrongful shut-off requires none.
 *
 * @param verdict the objections to restoring it at all
 * @param arrearsFirst the arrears to pay before service is restored
 * @param arrearsOnPlan the rest, for which a payment plan must be signed
 * @param feesFirst the fees to pay before service is restored
 * @param feesLater the fees that go on the next bill
 * @param deposit the provisions under which a new deposit is asked, if any
 * @param conditions what staff must see to
 */
public record Restoration(
        Verdict verdict,
        Money arrearsFirst,
        Money arrearsOnPlan,
        List<Assessment> feesFirst,
        List<Assessment> feesLater,
        List<Provision> deposit,
        List<Provision> conditions,
        String clause) {

    /**
     * A shut-off that the customer wants ended.
     *
     * @param arrears all that is past due
     * @param planBrokenOn the day that the customer last broke a payment plan
     * @param finalBilled whether the closing bill has been made and the deposit applied to it
     * @param count how many shut-offs the customer has had on this ground, this one included
     */
    public record ShutOff(
            String ground, Money arrears, @Nullable LocalDate planBrokenOn, boolean finalBilled, int count) {}

    /** The terms on the context's date. Its inputs answer the questions of the {@code reconnection} fees. */
    public static Restoration after(RuleContext context, ShutOff shutOff) {
        RestorationTerms terms = context.require(context.terms().restoration(), "restoration");
        boolean forDebt = new ShutOffRules(context).isForDebt(shutOff.ground());
        Scope scope = context.scope()
                .with("ground", shutOff.ground())
                .with("for-debt", forDebt)
                .with("arrears", shutOff.arrears())
                .with(
                        "plan-broken",
                        PlanRules.barredUntil(context, shutOff.planBrokenOn()).isPresent())
                .with("final-billed", shutOff.finalBilled())
                .with("violation", shutOff.count());
        Verdict verdict = new Verdict(CaseEvaluator.objections(terms.bars(), scope));
        if (!verdict.allowed()) {
            return nothingToPay(verdict, List.of(), terms.clause());
        }
        List<Assessment> fees = new ArrayList<>();
        if (CaseEvaluator.holds(terms.reconnectionFeesWhen(), scope)) {
            fees.addAll(Fees.on(context, Fee.Occasion.RECONNECTION));
        }
        terms.fees().forEach(fee -> Fees.owed(context, fee, scope).ifPresent(fees::add));
        Money first = scope.money(terms.payFirst()).min(shutOff.arrears()).max(Money.ZERO);
        return new Restoration(
                verdict,
                first,
                forDebt ? shutOff.arrears().minus(first).max(Money.ZERO) : Money.ZERO,
                fees.stream()
                        .filter(fee -> !terms.billedLater().contains(fee.id()))
                        .toList(),
                fees.stream()
                        .filter(fee -> terms.billedLater().contains(fee.id()))
                        .toList(),
                CaseEvaluator.applying(terms.deposit(), scope),
                CaseEvaluator.applying(terms.conditions(), scope),
                terms.clause());
    }

    /** Restoration after a shut-off that should not have happened: free for everyone, citing a clause where one says so. */
    public static Restoration afterWrongfulShutOff(RuleContext context) {
        RestorationTerms terms = context.terms().restoration();
        StateLaw law = context.terms().stateLaw();
        List<Provision> provisions = CaseEvaluator.applying(
                Stream.concat(
                                Stream.ofNullable(terms == null ? null : terms.wrongfulShutOff()),
                                Stream.ofNullable(law == null ? null : law.wrongfulShutOff()))
                        .toList(),
                context.scope());
        String clause = provisions.isEmpty()
                ? "The shut-off had no lawful ground"
                : provisions.stream().map(Provision::clause).collect(Collectors.joining("; "));
        return nothingToPay(new Verdict(List.of()), provisions, clause);
    }

    /** The arrears and fees to pay before service is restored, apart from any deposit. */
    public Money payFirst() {
        return feesFirst.stream().map(Assessment::amount).reduce(arrearsFirst, Money::plus);
    }

    private static Restoration nothingToPay(Verdict verdict, List<Provision> conditions, String clause) {
        return new Restoration(verdict, Money.ZERO, Money.ZERO, List.of(), List.of(), List.of(), conditions, clause);
    }
}
