package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ratebook.engine.credit.DemandRules;
import org.ratebook.engine.credit.Deposits;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.formula.Input;
import org.springframework.stereotype.Component;

/** Gathers a {@link DepositSheet}, for the page and the API alike. */
@Component
class DepositSheets {
    private final DepositRows rows;
    private final DepositInquiries inquiries;
    private final SecurityDeposits deposits;
    private final DepositReturns returns;
    private final DepositChanges changes;

    DepositSheets(
            DepositRows rows,
            DepositInquiries inquiries,
            SecurityDeposits deposits,
            DepositReturns returns,
            DepositChanges changes) {
        this.rows = rows;
        this.inquiries = inquiries;
        this.deposits = deposits;
        this.returns = returns;
        this.changes = changes;
    }

    DepositSheet of(long id, LocalDate day) {
        Deposit deposit = rows.get(id);
        Inquiry inquiry = inquiries.about(deposit, day);
        Map<String, Input> questions = deposit.demand().isEmpty()
                ? Deposits.questions(inquiry.book())
                : DemandRules.questions(inquiry.book(), deposit.asAsked());
        Map<String, String> figures = new TreeMap<>(inquiry.inputs());
        figures.keySet().retainAll(questions.keySet());
        return new DepositSheet(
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
