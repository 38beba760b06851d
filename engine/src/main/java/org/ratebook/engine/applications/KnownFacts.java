package org.ratebook.engine.applications;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Cases;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.decision.Judgement;
import org.ratebook.engine.decision.Objection;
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
public record KnownFacts(List<Objection> forbidden, List<Objection> doubts) {
    /** With more combinations of answers than this, the result is reported as a doubt. */
    private static final int MOST_CASES = 1_024;

    /** Screens the inquiry's inputs for service on one schedule. */
    public static KnownFacts screen(Inquiry inquiry, String schedule) {
        List<Objection> forbidden = new ArrayList<>();
        List<Objection> doubts = new ArrayList<>();
        Stream.ofNullable(inquiry.terms().credit())
                .flatMap(credit -> credit.refusals().stream())
                .filter(ground -> certainly(
                        inquiry, Stream.ofNullable(ground.when()), scope -> Cases.holds(ground.when(), scope)))
                .forEach(ground -> forbidden.add(new Objection(ground.says(), ground.clause())));
        List<Criterion> criteria = Stream.ofNullable(inquiry.book().applications())
                .flatMap(terms ->
                        Stream.concat(Stream.ofNullable(terms.schedules().get(schedule)), terms.limits().stream()))
                .toList();
        for (Judgement judged : Judgement.of(criteria, inquiry.scope())) {
            Criterion criterion = judged.criterion();
            if (judged.standing() != Judgement.Standing.MET) {
                boolean fails = certainly(
                        inquiry,
                        criterion.formulas(),
                        scope -> Cases.holds(criterion.when(), scope) && !scope.test(criterion.holds()));
                (fails && criterion.waivedBy() == null ? forbidden : doubts)
                        .add(new Objection(
                                (fails ? "Not met: " : "Unanswered: ") + criterion.says(), criterion.clause()));
            }
        }
        return new KnownFacts(List.copyOf(forbidden), List.copyOf(doubts));
    }

    /** Whether every question that could establish credit, or cast doubt on it, has an answer or takes it from bills. */
    public static boolean answerCredit(Inquiry inquiry) {
        CreditTerms terms = inquiry.require(inquiry.terms().credit(), "credit");
        List<@Nullable Formula> formulas = new ArrayList<>();
        terms.tests().forEach(test -> formulas.add(test.when()));
        terms.doubts().forEach(doubt -> formulas.add(doubt.when()));
        return Cases.questions(inquiry.book(), formulas.stream()).entrySet().stream()
                .allMatch(asked -> asked.getValue().defaultValue() == null
                        || inquiry.inputs().containsKey(asked.getKey()));
    }

    /** Whether a test holds for every answer to the missing yes/no and choice inputs. False if it needs any other. */
    private static boolean certainly(Inquiry inquiry, Stream<Formula> formulas, Predicate<Scope> test) {
        Map<String, Input> open = Cases.questions(inquiry.book(), formulas.<@Nullable Formula>map(formula -> formula));
        open.keySet().removeAll(inquiry.inputs().keySet());
        List<Inquiry> cases = List.of(inquiry);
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
