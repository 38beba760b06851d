package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ratebook.engine.credit.DepositDemandRules;
import org.ratebook.engine.credit.DepositRules;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Input;
import org.ratebook.office.deposits.rules.DepositContexts;
import org.ratebook.office.deposits.sql.DepositStore;
import org.springframework.stereotype.Component;

/** Gathers a {@link DepositView}, for the page and the API alike. */
@Component
public record DepositViews(
        DepositStore rows,
        DepositContexts inquiries,
        SecurityDeposits deposits,
        DepositReturns returns,
        DepositChanges changes) {

    public DepositView of(long id, LocalDate day) {
        Deposit deposit = rows.get(id);
        RuleContext context = inquiries.about(deposit, day);
        Map<String, Input> questions = deposit.demand().isEmpty()
                ? DepositRules.questions(context.book())
                : DepositDemandRules.questions(context.book(), deposit.asAsked());
        Map<String, String> figures = new TreeMap<>(context.inputs());
        figures.keySet().retainAll(questions.keySet());
        return new DepositView(
                deposit,
                rows.history(id),
                deposit.state() == DepositState.HELD
                        ? returns.review(deposit, day).steps()
                        : List.of(),
                deposits.securities(deposit, day),
                changes.resizable(deposit, day).orElse(null),
                changes.deductible(deposit, day),
                questions,
                figures);
    }
}
