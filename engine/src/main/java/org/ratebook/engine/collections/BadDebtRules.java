package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.Deadline;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.DebtTerms;
import org.ratebook.engine.terms.StateLaw;

/** Moving a debt to another account, and sending it to a collection agency. */
public final class BadDebtRules {

    private BadDebtRules() {}

    /**
     * A debt left on a service.
     *
     * @param arranged whether it is under a kept plan or a running extension
     */
    public record UnpaidDebt(boolean shutOffForDebt, boolean finalBilled, boolean arranged, boolean disputed) {}

    /** The account to which a debt would move. */
    public record Target(String customerClass, boolean sameCustomer, boolean active) {}

    /** May the debt move? The context's class is that of the account which it leaves. */
    public static Verdict mayTransfer(RuleContext context, UnpaidDebt debt, Target to) {
        DebtTerms terms = context.terms().debts();
        DebtTerms.Transfer transfer = context.require(terms == null ? null : terms.transfer(), "debts.transfer");
        Scope scope = context.scope()
                .with("same-customer", to.sameCustomer())
                .with("shut-off-for-debt", debt.shutOffForDebt())
                .with("arranged", debt.arranged())
                .with("to-class", to.customerClass());
        List<Objection> objections = new ArrayList<>();
        if (!to.sameCustomer() || !to.active()) {
            objections.add(
                    new Objection("A debt moves only to an active account of the same customer", transfer.clause()));
        }
        if (debt.disputed()) {
            objections.add(new Objection("The debt is in dispute", transfer.clause()));
        }
        objections.addAll(CaseEvaluator.objections(transfer.bars(), scope));
        StateLaw law = context.terms().stateLaw();
        if (law != null) {
            objections.addAll(CaseEvaluator.objections(law.transferBars(), scope));
        }
        return new Verdict(objections);
    }

    /** May the debt go to an agency? Where the book is silent, any final bill that is simply unpaid may. */
    public static Verdict mayRefer(RuleContext context, UnpaidDebt debt) {
        DebtTerms.Agency agency = agency(context);
        String clause = agency == null ? "The book leaves referral to staff" : agency.clause();
        List<Objection> objections = new ArrayList<>();
        if (!debt.finalBilled()) {
            objections.add(new Objection("Only a final bill goes to an agency", clause));
        }
        if (debt.arranged() || debt.disputed()) {
            objections.add(new Objection("The debt is in dispute, or time to pay it has been agreed", clause));
        }
        if (agency != null) {
            objections.addAll(CaseEvaluator.objections(
                    agency.bars(), context.scope().with("shut-off-for-debt", debt.shutOffForDebt())));
        }
        return new Verdict(objections);
    }

    /** The day for the next batch of referrals: today if none has gone yet; empty where the book sets no interval. */
    public static Optional<Deadline> nextReferrals(RuleContext context, @Nullable LocalDate lastBatch) {
        return Optional.ofNullable(agency(context))
                .map(agency -> new Deadline(
                        lastBatch == null ? context.on() : lastBatch.plus(agency.every()), agency.clause()));
    }

    private static DebtTerms.@Nullable Agency agency(RuleContext context) {
        DebtTerms terms = context.terms().debts();
        return terms == null ? null : terms.agency();
    }
}
