package org.ratebook.engine.applications;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.CriterionResult;
import org.ratebook.engine.decision.Deadline;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.ApplicationTerms;
import org.ratebook.engine.terms.Criterion;

/** The questions for a service application, and the checks of its particulars and equipment. */
public final class ApplicantRules {

    private ApplicantRules() {}

    /** The book's terms for applications, or a {@link Refusal} if it has none. */
    public static ApplicationTerms terms(Book book) {
        ApplicationTerms terms = book.applications();
        if (terms == null) {
            throw new Refusal(
                    "the book " + book.id() + " says nothing of applications",
                    "Add an 'applications' section to it, or move the customer in directly.");
        }
        return terms;
    }

    /** The inputs that decide which schedules are open. */
    public static Map<String, Input> scheduleQuestions(Book book) {
        return CaseEvaluator.questions(
                book, terms(book).schedules().values().stream().flatMap(Criterion::formulas));
    }

    /** The inputs that decide the limits, the advice and the prerequisites. */
    public static Map<String, Input> technicalQuestions(Book book) {
        ApplicationTerms terms = terms(book);
        List<@Nullable Formula> formulas = new ArrayList<>();
        terms.limits().stream().flatMap(Criterion::formulas).forEach(formulas::add);
        terms.advice().forEach(advice -> formulas.add(advice.when()));
        terms.prerequisites().values().forEach(prerequisite -> formulas.add(prerequisite.when()));
        Stream.of(terms.depositFirst(), terms.feesFirst())
                .filter(Objects::nonNull)
                .forEach(first -> formulas.add(first.when()));
        return CaseEvaluator.questions(book, formulas.stream());
    }

    /** The inputs that describe one piece of equipment of this kind. */
    public static Map<String, Input> equipmentQuestions(Book book, String kind) {
        return CaseEvaluator.questions(
                book, equipment(book, kind).limits().stream().flatMap(Criterion::formulas));
    }

    /** Judges one piece of equipment, which the context's inputs describe. */
    public static List<CriterionResult> judge(RuleContext context, String kind) {
        return CriterionResult.of(equipment(context.book(), kind).limits(), context.scope());
    }

    /** A problem, located at the field's id, for each particular that is unknown, missing or not a valid choice. */
    public static List<Problem> faultsIn(Book book, Map<String, String> particulars) {
        Map<String, ApplicationTerms.Question> asked = terms(book).particulars();
        List<Problem> problems = new ArrayList<>();
        particulars.keySet().stream()
                .filter(id -> !asked.containsKey(id))
                .forEach(id -> problems.add(
                        new Problem(id, "The book does not ask for this.", Names.suggest(id, asked.keySet()))));
        asked.forEach((id, particular) -> {
            String answer = particulars.getOrDefault(id, "");
            if (answer.isBlank() && !particular.optional()) {
                problems.add(new Problem(
                        id, particular.label() + " is required (" + particular.clause() + ").", "Ask the applicant."));
            } else if (!answer.isBlank()
                    && !particular.choices().isEmpty()
                    && !particular.choices().contains(answer)) {
                problems.add(new Problem(
                        id, "'" + answer + "' is not a choice.", Names.suggest(answer, particular.choices())));
            }
        });
        return problems;
    }

    /** The last day to give notice of a change in equipment that is made on the context's day; empty if none is set. */
    public static Optional<Deadline> changeNoticeBy(RuleContext change) {
        return Optional.ofNullable(change.book().applications())
                .map(ApplicationTerms::changeNotice)
                .map(notice -> new Deadline(
                        notice.ahead() != null
                                ? notice.ahead().before(change.on(), change.officeDays())
                                : Objects.requireNonNull(notice.within()).after(change.on(), change.officeDays()),
                        notice.clause()));
    }

    /** A kind of equipment, or a {@link Refusal} that lists the choices. */
    public static ApplicationTerms.Equipment equipment(Book book, String kind) {
        Map<String, ApplicationTerms.Equipment> kinds = terms(book).equipment();
        ApplicationTerms.Equipment equipment = kinds.get(kind);
        if (equipment == null) {
            throw new Refusal(book.id() + " has no limits on '" + kind + "'", Names.suggest(kind, kinds.keySet()));
        }
        return equipment;
    }
}
