package org.ratebook.engine.decision;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.Provision;

/** Evaluates the {@code when} conditions in a book's terms. An entry with no condition always applies. */
public final class CaseEvaluator {

    private CaseEvaluator() {}

    public static boolean holds(@Nullable Formula when, Scope scope) {
        return when == null || scope.test(when);
    }

    /** The provisions whose condition holds, in the book's order. */
    public static List<Provision> applying(List<Provision> provisions, Scope scope) {
        return provisions.stream()
                .filter(provision -> holds(provision.when(), scope))
                .toList();
    }

    /** An objection for each prohibition whose condition holds. */
    public static List<Objection> objections(List<Provision> bars, Scope scope) {
        return applying(bars, scope).stream()
                .map(bar -> new Objection(bar.says(), bar.clause()))
                .toList();
    }

    /** The inputs that some formulas may ask for, directly or through rules, apart from the customer's class. */
    public static Map<String, Input> questions(Book book, Stream<@Nullable Formula> formulas) {
        List<String> names = formulas.filter(Objects::nonNull)
                .flatMap(formula -> formula.names().stream())
                .toList();
        Map<String, Input> questions = new LinkedHashMap<>();
        for (String name : book.vocabulary().dependenciesOf(names)) {
            Input input = book.inputs().get(name);
            if (input != null && !name.equals("class")) {
                questions.put(name, input);
            }
        }
        return questions;
    }
}
