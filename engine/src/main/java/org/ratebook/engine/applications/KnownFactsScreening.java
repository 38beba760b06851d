package org.ratebook.engine.applications;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.CriterionResult;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.CreditTerms;
import org.ratebook.engine.terms.Criterion;

/**
 * Screens a customer who has not answered the book's questions, by the same grounds and criteria as an applicant. Input
 * defaults are not trusted: service is forbidden only if it would be for every possible missing answer.
 *
 * @param forbidden what the book rules out
 * @param doubts criteria that fail on the defaults or cannot be evaluated, and failures that may be waived
 */
public record KnownFactsScreening(List<Objection> forbidden, List<Objection> doubts) {
    /** With more combinations of answers than this, the result is reported as a doubt. */
    private static final int MOST_CASES = 1_024;

    /** Screens the context's inputs for service on one schedule. */
    public static KnownFactsScreening screen(RuleContext context, String schedule) {
        List<Objection> forbidden = new ArrayList<>();
        List<Objection> doubts = new ArrayList<>();
        Stream.ofNullable(context.terms().credit())
                .flatMap(credit -> credit.refusals().stream())
                .filter(ground -> certainly(
                        context, Stream.ofNullable(ground.when()), scope -> CaseEvaluator.holds(ground.when(), scope)))
                .forEach(ground -> forbidden.add(new Objection(ground.says(), ground.clause())));
        List<Criterion> criteria = Stream.ofNullable(context.book().applications())
                .flatMap(terms ->
                        Stream.concat(Stream.ofNullable(terms.schedules().get(schedule)), terms.limits().stream()))
                .toList();
        for (CriterionResult judged : CriterionResult.of(criteria, context.scope())) {
            Criterion criterion = judged.criterion();
            if (judged.standing() != CriterionResult.Status.MET) {
                boolean fails = certainly(
                        context,
                        criterion.formulas(),
                        scope -> CaseEvaluator.holds(criterion.when(), scope) && !scope.test(criterion.holds()));
                (fails && criterion.waivedBy() == null ? forbidden : doubts)
                        .add(new Objection(
                                (fails ? "Not met: " : "Unanswered: ") + criterion.says(), criterion.clause()));
            }
        }
        return new KnownFactsScreening(List.copyOf(forbidden), List.copyOf(doubts));
    }

    /** Whether every question that could establish credit, or cast doubt on it, has an answer or takes it from bills. */
    public static boolean hasCreditAnswers(RuleContext context) {
        CreditTerms terms = context.require(context.terms().credit(), "credit");
        List<@Nullable Formula> formulas = new ArrayList<>();
        terms.tests().forEach(test -> formulas.add(test.when()));
        terms.doubts().forEach(doubt -> formulas.add(doubt.when()));
        return CaseEvaluator.questions(context.book(), formulas.stream()).entrySet().stream()
                .allMatch(asked -> asked.getValue().defaultValue() == null
                        || context.inputs().containsKey(asked.getKey()));
    }

    /** Whether a test holds for every answer to the missing yes/no and choice inputs. False if it needs any other. */
    private static boolean certainly(RuleContext context, Stream<Formula> formulas, Predicate<Scope> test) {
        Map<String, Input> open =
                CaseEvaluator.questions(context.book(), formulas.<@Nullable Formula>map(formula -> formula));
        open.keySet().removeAll(context.inputs().keySet());
        List<RuleContext> cases = List.of(context);
        for (Map.Entry<String, Input> asked : open.entrySet()) {
            List<String> answers = asked.getValue().type() == Input.Type.BOOLEAN
                    ? List.of("false", "true")
                    : asked.getValue().choices();
            if (!answers.isEmpty()) {
                cases = cases.stream()
                        .flatMap(each ->
                                answers.stream().map(answer -> each.withInputs(Map.of(asked.getKey(), answer))))
                        .toList();
            }
            if (cases.size() > MOST_CASES) {
                return false;
            }
        }
        try {
            return cases.stream()
                    .allMatch(each -> test.test(each.scope().with(name -> {
                        if (open.containsKey(name) && !each.inputs().containsKey(name)) {
                            throw new Refusal("the input '" + name + "' is missing", "Give it.");
                        }
                        return null;
                    })));
        } catch (Refusal unanswered) {
            return false;
        }
    }
}
