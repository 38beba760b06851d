package org.ratebook.engine.credit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.credit.RequestedDeposit.Stage;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.CreditThreshold;
import org.ratebook.engine.terms.DepositTerms;

/** Decides which of a book's additional deposits a credit record requires, given the account's existing deposits. */
public final class DepositDemandRules {
    private DepositDemandRules() {}

    /** The inputs that the amount of a proposed deposit may need. */
    public static Map<String, Input> questions(Book book, RequestedDeposit deposit) {
        return CaseEvaluator.questions(book, demand(book, deposit).map(DepositTerms.Demand::amount).stream());
    }

    /** What an account has given or been asked for under a book, apart from deposits that are held separately. */
    public static Money covered(List<RequestedDeposit> deposits, Book book) {
        return deposits.stream()
                .filter(deposit -> deposit.book().equals(book.id()) && deposit.isLive() && !isSeparate(book, deposit))
                .map(RequestedDeposit::amount)
                .reduce(Money.ZERO, Money::plus);
    }

    /** Whether the record calls for a new deposit, or an open one has lost its cause. */
    public static boolean needsAttention(RuleContext context, CreditRecord record, List<RequestedDeposit> deposits) {
        return demandsOf(context.book()).keySet().stream()
                        .anyMatch(id -> newCall(context, record, deposits, id).isPresent())
                || deposits.stream()
                        .anyMatch(
                                deposit -> deposit.book().equals(context.book().id())
                                        && isNoLongerRequired(deposit, context, record));
    }

    /**
     * A new deposit to record.
     *
     * @param stage proposed or due; settled if as much is held already
     * @param marksAfter the day through which earlier deposits already account for the credit record
     */
    public record NewDeposit(
            Assessment asked, Stage stage, @Nullable LocalDate marksAfter) {}

    /** Prices the deposit that a demand requires, allowing for the account's existing deposits. */
    public static NewDeposit open(
            RuleContext context, DepositRules.TriggeredDemand call, List<RequestedDeposit> deposits) {
        Book book = context.book();
        Assessment asked;
        Stage stage;
        try {
            asked = DepositRules.amount(context, call, covered(deposits, book));
            stage = asked.amount().isZero() ? Stage.SETTLED : asked.discretionary() ? Stage.PROPOSED : Stage.DUE;
        } catch (Refusal lacksAFigure) {
            List<String> steps = new ArrayList<>(call.steps());
            steps.add("The amount needs an estimate: "
                    + lacksAFigure.problems().get(0).cause());
            asked = new Assessment(
                    call.id(), call.demand().label(), Money.ZERO, call.demand().clause(), true, steps);
            stage = Stage.PROPOSED;
        }
        return new NewDeposit(asked, stage, answeredThrough(deposits, book, call.id()));
    }

    /** The earliest day whose bills and notices can affect a new deposit, or the cause of an open one. */
    public static LocalDate looksBackTo(RuleContext context, List<RequestedDeposit> deposits) {
        LocalDate asked = deposits.stream()
                .filter(RequestedDeposit::isOpen)
                .map(RequestedDeposit::requiredOn)
                .reduce(context.on(), BinaryOperator.minBy(Comparator.naturalOrder()));
        return demandsOf(context.book()).values().stream()
                .flatMap(demand -> demand.after().stream())
                .filter(threshold -> CreditRecord.OF_BILLS.contains(threshold.of())
                        || threshold.of() == CreditThreshold.Mark.CLOSING_BILL)
                .map(threshold -> threshold.within() == null ? LocalDate.MIN : asked.minus(threshold.within()))
                .reduce(asked, BinaryOperator.minBy(Comparator.naturalOrder()));
    }

    /** A new demand, unless it is already open. A discretionary one is not proposed while another deposit is open. */
    public static Optional<DepositRules.TriggeredDemand> newCall(
            RuleContext context, CreditRecord record, List<RequestedDeposit> deposits, String id) {
        Book book = context.book();
        return DepositRules.call(context, record, id, answeredThrough(deposits, book, id))
                .filter(call -> deposits.stream()
                        .filter(other -> other.book().equals(book.id()) && other.isOpen())
                        .noneMatch(other -> call.demand().separate()
                                ? other.demand().equals(id) && other.stage() == Stage.PROPOSED
                                : other.demand().equals(id)
                                        || (call.demand().mayCharge() != null && !isSeparate(book, other))));
    }

    /** The day through which marks are used up: by this demand's last deposit, a first deposit or a refund. */
    private static @Nullable LocalDate answeredThrough(List<RequestedDeposit> deposits, Book book, String id) {
        boolean separate = Objects.requireNonNull(demandsOf(book).get(id)).separate();
        List<LocalDate> days = new ArrayList<>();
        for (RequestedDeposit deposit : deposits) {
            if (!deposit.book().equals(book.id()) || deposit.stage() == Stage.WITHDRAWN) {
                continue;
            }
            if (deposit.demand().equals(id) || (!separate && deposit.demand().isEmpty())) {
                days.add(Objects.requireNonNullElse(deposit.endedOn(), deposit.requiredOn()));
            } else if (!separate && deposit.stage() == Stage.RETURNED) {
                days.add(Objects.requireNonNull(deposit.endedOn()));
            }
        }
        return days.stream().max(Comparator.naturalOrder()).orElse(null);
    }

    /** Whether a deposit that is not yet given is no longer called for by the record. */
    public static boolean isNoLongerRequired(RequestedDeposit deposit, RuleContext context, CreditRecord record) {
        if (deposit.demand().isEmpty()
                || !deposit.isOpen()
                || deposit.secured()
                || deposit.requiredOn().isAfter(context.on())) {
            return false;
        }
        // Once it has been asked for, it does not lapse merely because its marks grow old.
        RuleContext asked = deposit.stage() == Stage.PROPOSED ? context : context.on(deposit.requiredOn());
        return DepositRules.call(asked, record, deposit.demand(), deposit.marksAfter())
                .isEmpty();
    }

    /**
     * Whether the record, as it is now known, did not call for a deposit on the day that it was asked for. It then goes back
     * even if it has been given.
     */
    public static boolean wasNeverRequired(RequestedDeposit deposit, RuleContext asked, CreditRecord record) {
        return demand(asked.book(), deposit)
                .filter(demand -> record.after(deposit.marksAfter())
                        .exceeding(demand.after(), asked, asked.on())
                        .isEmpty())
                .isPresent();
    }

    /** Whether it is held beside other deposits, rather than topping them up. */
    public static boolean isSeparate(Book book, RequestedDeposit deposit) {
        return demand(book, deposit).filter(DepositTerms.Demand::separate).isPresent();
    }

    private static Optional<DepositTerms.Demand> demand(Book book, RequestedDeposit deposit) {
        return Optional.ofNullable(demandsOf(book).get(deposit.demand()));
    }

    /** The book's demands by name; none if it has no terms for deposits. */
    public static Map<String, DepositTerms.Demand> demandsOf(Book book) {
        DepositTerms terms = book.terms().deposits();
        return terms == null ? Map.of() : terms.demands();
    }
}
