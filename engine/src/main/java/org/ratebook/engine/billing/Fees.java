package org.ratebook.engine.billing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.TermsInputs;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.ConditionalFee;
import org.ratebook.engine.terms.Fee;

/** Prices the fees of a book's tables. A fee that the utility has switched off, or that comes to zero, is not owed. */
public final class Fees {

    private Fees() {}

    /** The fees that an event triggers. Refuses, naming it, if a value or input that a fee needs is missing. */
    public static List<Assessment> on(RuleContext context, Fee.Occasion occasion) {
        Scope scope = context.scope();
        return context.terms().fees().entrySet().stream()
                .filter(fee -> fee.getValue().occasions().contains(occasion))
                .flatMap(fee -> owed(
                        context, new ConditionalFee(fee.getKey(), fee.getValue().when()), scope)
                        .stream())
                .toList();
    }

    /** One fee, whatever its occasion, for staff to charge or quote. */
    public static Assessment price(RuleContext context, String id) {
        return assess(id, fee(context.book(), id), context.scope());
    }

    /** The fee that another term refers to, if its condition holds in {@code scope}. */
    public static Optional<Assessment> owed(RuleContext context, @Nullable ConditionalFee named, Scope scope) {
        if (named == null) {
            return Optional.empty();
        }
        Fee fee = fee(context.book(), named.id());
        if (Boolean.FALSE.equals(fee.mayCharge()) || !CaseEvaluator.holds(named.when(), scope)) {
            return Optional.empty();
        }
        return Optional.of(assess(named.id(), fee, scope))
                .filter(assessed -> assessed.amount().signum() > 0);
    }

    /** What to ask staff before pricing an event's fees, such as whether the work is after hours. */
    public static Map<String, Input> questions(Book book, Fee.Occasion occasion) {
        Map<String, Input> questions = CaseEvaluator.questions(
                book,
                book.terms().fees().values().stream()
                        .filter(fee -> fee.occasions().contains(occasion))
                        .flatMap(fee -> Stream.concat(Stream.ofNullable(fee.when()), amounts(fee))));
        // An applicant has no service yet from which to take an answer.
        return occasion == Fee.Occasion.ESTABLISHMENT ? questions : lessTheServices(book, questions);
    }

    /** What to ask staff before pricing one fee. */
    public static Map<String, Input> questions(Book book, String id) {
        return lessTheServices(book, CaseEvaluator.questions(book, amounts(fee(book, id))));
    }

    /** Drops the questions that the service answers: a form would prefill the default and override the stored value. */
    private static Map<String, Input> lessTheServices(Book book, Map<String, Input> questions) {
        if (!questions.isEmpty()) {
            TermsInputs inputs = TermsInputs.of(book);
            questions
                    .entrySet()
                    .removeIf(asked -> asked.getValue().defaultValue() != null && inputs.isOfService(asked.getKey()));
        }
        return questions;
    }

    private static Stream<Formula> amounts(Fee fee) {
        return fee.amount().versions().values().stream();
    }

    private static Assessment assess(String id, Fee fee, Scope scope) {
        return Assessment.of(
                id, fee.label(), fee.amount().on(scope.date()), fee.clause(), fee.mayCharge() != null, scope);
    }

    private static Fee fee(Book book, String id) {
        Fee fee = book.terms().fees().get(id);
        if (fee == null) {
            throw new Refusal(
                    book.id() + " has no fee '" + id + "'",
                    Names.suggest(id, book.terms().fees().keySet()));
        }
        return fee;
    }
}
