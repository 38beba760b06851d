package org.ratebook.engine.credit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.CreditTerms;

/** Decides from an applicant's answers, the context's inputs, whether to serve them and require a deposit. */
public final class CreditRules {

    private CreditRules() {}

    /**
     * Service of a similar kind that the applicant has had from the utility.
     *
     * @param to null while it goes on
     */
    public record EarlierService(LocalDate from, @Nullable LocalDate to) {}

    /**
     * The decision on credit.
     *
     * @param established whether service needs no deposit
     * @param steps how each test came out
     */
    public record Decision(boolean established, String clause, List<String> steps) {}

    /** What to ask an applicant, or the clerk who takes the application. */
    public static Map<String, Input> questions(Book book) {
        CreditTerms terms = book.terms().credit();
        if (terms == null) {
            return Map.of();
        }
        List<@Nullable Formula> formulas = new ArrayList<>();
        terms.refusals().forEach(refusal -> formulas.add(refusal.when()));
        terms.tests().forEach(test -> formulas.add(test.when()));
        terms.doubts().forEach(doubt -> formulas.add(doubt.when()));
        return CaseEvaluator.questions(book, formulas.stream());
    }

    /** The book's grounds for turning this applicant away. */
    public static Verdict mayServe(RuleContext context) {
        CreditTerms terms = context.terms().credit();
        return new Verdict(terms == null ? List.of() : CaseEvaluator.objections(terms.refusals(), context.scope()));
    }

    /** Applies the book's tests that establish credit, and then its conditions that require a deposit regardless. */
    public static Decision decide(RuleContext context, @Nullable EarlierService earlier, CreditRecord record) {
        CreditTerms terms = context.require(context.terms().credit(), "credit");
        Scope scope = context.scope();
        LocalDate ended =
                earlier == null || earlier.to() == null || earlier.to().isAfter(context.on())
                        ? context.on()
                        : earlier.to();
        List<String> steps = new ArrayList<>();
        List<String> met = new ArrayList<>();
        for (CreditTerms.Test test : terms.tests()) {
            List<String> faults = faults(test.earlierService(), context, earlier, ended, record);
            boolean passes = faults.isEmpty() && CaseEvaluator.holds(test.when(), scope);
            steps.add(test.label() + ": " + (passes ? "met" : "not met") + " (" + test.clause() + ")");
            steps.addAll(faults);
            if (passes) {
                met.add(test.clause());
            }
        }
        for (CreditTerms.DepositTrigger doubt : terms.doubts()) {
            List<String> marks = record.exceeding(doubt.after(), context, ended);
            if (!marks.isEmpty() || (doubt.when() != null && scope.test(doubt.when()))) {
                steps.add(doubt.label() + ": a deposit is called for (" + doubt.clause() + ")");
                steps.addAll(marks);
                return new Decision(false, doubt.clause(), steps);
            }
        }
        return new Decision(!met.isEmpty(), met.isEmpty() ? terms.clause() : met.get(0), steps);
    }

    /** The best rating that a customer served since a day has earned; empty if none, or if the book names none. */
    public static Optional<String> rating(RuleContext context, LocalDate since, CreditRecord record) {
        return Stream.ofNullable(context.terms().deposits())
                .flatMap(terms -> terms.returns().stream())
                .filter(standard -> !since.plus(standard.after()).isAfter(context.on()))
                .filter(standard -> record.exceeding(standard.unless(), context, context.on())
                        .isEmpty())
                .flatMap(standard -> Stream.ofNullable(standard.rating()))
                .findFirst();
    }

    private static List<String> faults(
            CreditTerms.@Nullable EarlierService wanted,
            RuleContext context,
            @Nullable EarlierService earlier,
            LocalDate ended,
            CreditRecord record) {
        if (wanted == null) {
            return List.of();
        }
        if (earlier == null) {
            return List.of("There was no earlier service");
        }
        List<String> faults = new ArrayList<>(record.exceeding(wanted.unless(), context, ended));
        if (earlier.from().plus(wanted.lasted()).isAfter(ended)) {
            faults.add("The earlier service, from " + earlier.from() + " to " + ended + ", was too short");
        }
        if (ended.plus(wanted.endedWithin()).isBefore(context.on())) {
            faults.add("The earlier service ended too long ago, on " + ended);
        }
        return faults;
    }
}
