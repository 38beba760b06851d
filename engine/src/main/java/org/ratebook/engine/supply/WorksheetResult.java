package org.ratebook.engine.supply;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Outcome;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.formula.ValueSpec;
import org.ratebook.engine.terms.WorksheetTerms;

/**
 * A rate factor proposed by a worksheet, with its calculation.
 *
 * @param carried the figures that the next worksheet starts from, by input
 */
public record WorksheetResult(BigDecimal value, String clause, List<String> steps, Map<String, String> carried) {

    /** One of a book's worksheets, or a {@link Refusal} that lists the choices. */
    public static WorksheetTerms worksheet(Book book, String id) {
        Map<String, WorksheetTerms> all = book.supply().worksheets();
        WorksheetTerms worksheet = all.get(id);
        if (worksheet == null) {
            throw new Refusal(book.id() + " has no worksheet '" + id + "'", Names.suggest(id, all.keySet()));
        }
        return worksheet;
    }

    /** The figures to ask for, apart from those that the lines add up to. */
    public static Map<String, Input> questions(Book book, String id) {
        WorksheetTerms worksheet = worksheet(book, id);
        Map<String, Input> questions = CaseEvaluator.questions(book, Stream.of(Formula.parse(worksheet.rule())));
        if (worksheet.lines() != null) {
            questions.remove(worksheet.lines().quantity());
            questions.remove(worksheet.lines().weighted());
        }
        return questions;
    }

    /**
     * Computes a worksheet for the scope's date.
     *
     * @throws Refusal if a figure is missing, the lines have no quantity, or the book would not accept the value
     */
    public static WorksheetResult of(Book book, String id, List<WorksheetTerms.Line> lines, Scope figures) {
        WorksheetTerms worksheet = worksheet(book, id);
        Scope scope = withTotals(worksheet, lines, figures);
        Outcome outcome = scope.run(worksheet.rule());
        BigDecimal value = decimal(outcome, worksheet.rule());
        ValueSpec spec = book.value(worksheet.proposes());
        try {
            spec.accept(value);
        } catch (Refusal outOfRange) {
            throw outOfRange.placed(spec.label() + " (" + spec.clause() + ")");
        }
        Map<String, String> carried = new LinkedHashMap<>();
        worksheet
                .carried()
                .forEach((input, rule) ->
                        carried.put(input, decimal(scope.run(rule), rule).toPlainString()));
        return new WorksheetResult(value, outcome.clause(), outcome.steps(), carried);
    }

    private static Scope withTotals(WorksheetTerms worksheet, List<WorksheetTerms.Line> lines, Scope scope) {
        WorksheetTerms.Lines wanted = worksheet.lines();
        if (wanted == null) {
            if (!lines.isEmpty()) {
                throw new Refusal("this worksheet has no lines", "Leave them out.");
            }
            return scope;
        }
        BigDecimal quantity = BigDecimal.ZERO;
        BigDecimal weighted = BigDecimal.ZERO;
        for (WorksheetTerms.Line line : lines) {
            if (line.quantity().signum() <= 0) {
                throw new Refusal(
                        "the quantity of '" + line.source() + "' is not above zero",
                        "Correct it, or leave the line out.");
            }
            quantity = quantity.add(line.quantity());
            weighted = weighted.add(line.quantity().multiply(line.rate()));
        }
        if (lines.isEmpty()) {
            throw new Refusal("there is nothing to average", "Give at least one line under " + wanted.label() + ".");
        }
        return scope.with(wanted.quantity(), quantity).with(wanted.weighted(), weighted);
    }

    private static BigDecimal decimal(Outcome outcome, String rule) {
        if (outcome.result() instanceof Money money) {
            return money.toBigDecimal();
        }
        if (outcome.result() instanceof Exact number) {
            return number.toBigDecimal();
        }
        throw new Refusal("the rule '" + rule + "' gives no number", "Check the figures.");
    }
}
