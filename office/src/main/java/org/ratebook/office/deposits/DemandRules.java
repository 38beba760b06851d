package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.credit.Deposits;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Cases;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.DepositTerms;

/** Which of a book's demands for a deposit a record calls for, given the deposits that there are. It reads nothing. */
final class DemandRules {
    private DemandRules() {}

    /** The inputs that the amount of a proposed deposit may need. */
    static Map<String, Input> questions(Book book, Deposit deposit) {
        return Cases.questions(book, demand(book, deposit).map(DepositTerms.Demand::amount).stream());
    }

    /** What an account has given or been asked for under a book, apart from deposits that are held separately. */
    static Money covered(List<Deposit> deposits, Book book) {
        return deposits.stream()
                .filter(deposit ->
                        deposit.book().equals(book.id()) && deposit.state().isLive() && !isSeparate(book, deposit))
                .map(Deposit::amount)
                .reduce(Money.ZERO, Money::plus);
    }

    /** Whether {@link DepositDemands#consider} would do anything. */
    static boolean needsAttention(Inquiry inquiry, CreditRecord record, List<Deposit> deposits) {
        return demandsOf(inquiry.book()).keySet().stream()
                        .anyMatch(id -> newCall(inquiry, record, deposits, id).isPresent())
                || deposits.stream()
                        .anyMatch(
                                deposit -> deposit.book().equals(inquiry.book().id())
                                        && hasLostItsCause(deposit, inquiry, record));
    }

    /** The deposit that a call opens, beside those that the account has. */
    static DepositRows.NewDeposit draft(long accountId, Inquiry inquiry, Deposits.Call call, List<Deposit> deposits) {
        Book book = inquiry.book();
        Assessment asked;
        DepositState state;
        try {
            asked = Deposits.amount(inquiry, call, covered(deposits, book));
            state = asked.amount().isZero()
                    ? DepositState.COVERED
                    : asked.discretionary() ? DepositState.PROPOSED : DepositState.DUE;
        } catch (Refusal lacksAFigure) {
            List<String> steps = new ArrayList<>(call.steps());
            steps.add("The amount needs an estimate: "
                    + lacksAFigure.problems().get(0).cause());
            asked = new Assessment(
                    call.id(), call.demand().label(), Money.ZERO, call.demand().clause(), true, steps);
            state = DepositState.PROPOSED;
        }
        var cause = new DepositRows.Cause(
                call.id(),
                answeredThrough(deposits, book, call.id()),
                call.demand().addedToBill());
        return new DepositRows.NewDeposit(
                accountId, book.id(), "demand:" + accountId + ":" + deposits.size(), cause, asked, state);
    }

    /** None is made twice, and one that is only allowed is not proposed while another waits. */
    static Optional<Deposits.Call> newCall(Inquiry inquiry, CreditRecord record, List<Deposit> deposits, String id) {
        Book book = inquiry.book();
        return Deposits.call(inquiry, record, id, answeredThrough(deposits, book, id))
                .filter(call -> deposits.stream()
                        .filter(other ->
                                other.book().equals(book.id()) && other.state().isOpen())
                        .noneMatch(other -> call.demand().separate()
                                ? other.demand().equals(id) && other.state() == DepositState.PROPOSED
                                : other.demand().equals(id)
                                        || (call.demand().mayCharge() != null && !isSeparate(book, other))));
    }

    /** A demand's marks are answered when it is made or waived, and everyone's when a deposit is first set or returned. */
    private static @Nullable LocalDate answeredThrough(List<Deposit> deposits, Book book, String id) {
        boolean separate = Objects.requireNonNull(demandsOf(book).get(id)).separate();
        List<LocalDate> days = new ArrayList<>();
        for (Deposit deposit : deposits) {
            if (!deposit.book().equals(book.id()) || deposit.state() == DepositState.WITHDRAWN) {
                continue;
            }
            if (deposit.demand().equals(id) || (!separate && deposit.demand().isEmpty())) {
                days.add(Objects.requireNonNullElse(deposit.endedOn(), deposit.requiredOn()));
            } else if (!separate && deposit.state() == DepositState.RETURNED) {
                days.add(Objects.requireNonNull(deposit.endedOn()));
            }
        }
        return days.stream().max(Comparator.naturalOrder()).orElse(null);
    }

    static boolean hasLostItsCause(Deposit deposit, Inquiry inquiry, CreditRecord record) {
        if (deposit.demand().isEmpty()
                || !deposit.state().isOpen()
                || deposit.securedOn() != null
                || deposit.requiredOn().isAfter(inquiry.on())) {
            return false;
        }
        // Once it has been asked for, it does not lapse merely because its marks grow old.
        Inquiry asked = deposit.state() == DepositState.PROPOSED ? inquiry : inquiry.on(deposit.requiredOn());
        return Deposits.call(asked, record, deposit.demand(), deposit.marksAfter())
                .isEmpty();
    }

    static boolean isSeparate(Book book, Deposit deposit) {
        return demand(book, deposit).filter(DepositTerms.Demand::separate).isPresent();
    }

    private static Optional<DepositTerms.Demand> demand(Book book, Deposit deposit) {
        return Optional.ofNullable(demandsOf(book).get(deposit.demand()));
    }

    static Map<String, DepositTerms.Demand> demandsOf(Book book) {
        DepositTerms terms = book.terms().deposits();
        return terms == null ? Map.of() : terms.demands();
    }
}
