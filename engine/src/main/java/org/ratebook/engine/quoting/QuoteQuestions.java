package org.ratebook.engine.quoting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.Criterion;
import org.ratebook.engine.works.Construction;
import org.ratebook.engine.works.WorkType;

/** What to ask staff about a project, at each point in its life. The customer's class is never among them. */
public final class QuoteQuestions {
    private final Book book;
    private final WorkType work;
    private final Construction.Part whole;

    public QuoteQuestions(Book book, String id) {
        this.book = book;
        work = book.construction().kind(id);
        whole = book.construction().whole(work);
    }

    /** For the quote: the price's inputs first, then those of the tests and steps. */
    public Map<String, Input> toQuote() {
        WorkType.Recurring recurring = work.recurring();
        return asked(Stream.of(
                        formulas(whole.lines()),
                        recurring == null ? Stream.<Formula>empty() : formulas(recurring.lines()),
                        Stream.ofNullable(recurring == null ? null : recurring.times()),
                        whole.tests().stream().flatMap(Criterion::formulas),
                        whole.steps().values().stream().flatMap(step -> Stream.ofNullable(step.when())),
                        whole.terms().stream().flatMap(term -> Stream.ofNullable(term.when())))
                .flatMap(formulas -> formulas));
    }

    /** For a settlement or an invoice. */
    public Map<String, Input> actualCosts() {
        return named(work.settlement() == null ? List.of() : work.settlement().actual());
    }

    /** For a change in the recurring charge. */
    public Map<String, Input> toReadjust() {
        return named(work.recurring() == null ? List.of() : work.recurring().adjustable());
    }

    /** For the end of the contract, apart from what the quote has asked. */
    public Map<String, Input> toEnd() {
        Map<String, Input> questions =
                asked(formulas(work.ending() == null ? List.of() : work.ending().lines()));
        questions.keySet().removeAll(toQuote().keySet());
        return questions;
    }

    /** Whether giving this name can make any difference to the quote. */
    public boolean uses(String name) {
        return toQuote().containsKey(name)
                || !book.inputs().containsKey(name)
                || whole.derives().containsKey(name)
                || name.equals("class");
    }

    private Map<String, Input> named(List<String> names) {
        Map<String, Input> questions = new LinkedHashMap<>();
        names.forEach(name -> questions.put(name, book.inputs().get(name)));
        return questions;
    }

    private Map<String, Input> asked(Stream<Formula> formulas) {
        Map<String, Input> questions = new LinkedHashMap<>();
        formulas.forEach(formula -> CaseEvaluator.questions(book, Stream.of(formula))
                .forEach((name, input) -> {
                    Formula derived = whole.derives().get(name);
                    questions.putAll(
                            derived == null ? Map.of(name, input) : CaseEvaluator.questions(book, Stream.of(derived)));
                }));
        return questions;
    }

    private static Stream<Formula> formulas(List<WorkType.Item> items) {
        return items.stream()
                .flatMap(item ->
                        Stream.concat(Stream.ofNullable(item.when()), item.amount().versions().values().stream()));
    }
}
