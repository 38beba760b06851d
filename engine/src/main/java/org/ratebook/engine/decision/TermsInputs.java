package org.ratebook.engine.decision;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.BookCheck;
import org.ratebook.engine.decision.TermsFormulas.Asks;
import org.ratebook.engine.decision.TermsFormulas.Use;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Rule;
import org.ratebook.engine.rating.ScheduleNeeds;

/** Finds which inputs of a book's terms must be stored on a service, and which names nothing will supply. */
public final class TermsInputs {
    /** The standard inputs that describe one event or job, beside the facts that the office supplies. */
    private static final Set<String> OF_ONE_CASE = Set.of(
            "cycle-days",
            "earlier-bill",
            "temporary-bill",
            "earlier-returns",
            "unpaid",
            "violation",
            "cost",
            "other-costs",
            "hours",
            "after-hours",
            "feet",
            "months-waited",
            "installed",
            "removal",
            "salvage");

    private final Book book;
    private final TermsFormulas formulas;
    private final Set<String> ofCharges = new HashSet<>();
    private final Set<String> ofTerms = new HashSet<>();
    private final List<BookCheck.Finding> mistakes = new ArrayList<>();

    private TermsInputs(Book book) {
        this.book = book;
        this.formulas = new TermsFormulas(book);
        book.schedules()
                .keySet()
                .forEach(id ->
                        ofCharges.addAll(ScheduleNeeds.of(book, id).inputs().keySet()));
        // A bill run supplies this input, so it is not stored on a service.
        ofCharges.remove("cycle-days");
        formulas.uses().forEach(this::sort);
    }

    /** For a book that {@link BookCheck} has passed. */
    public static TermsInputs of(Book book) {
        return new TermsInputs(book);
    }

    /** The inputs that the terms read from the service rather than ask staff for, in the book's order. */
    public Map<String, Input> ofService() {
        Map<String, Input> inputs = new LinkedHashMap<>(book.inputs());
        inputs.keySet().retainAll(ofTerms);
        return inputs;
    }

    /** Whether a service keeps this input, for its charges or its terms. */
    public boolean isOfService(String name) {
        return ofCharges.contains(name) || ofTerms.contains(name);
    }

    /** Each formula that names something which the office will not supply at its place. */
    public List<BookCheck.Finding> mistakes() {
        return List.copyOf(mistakes);
    }

    private void sort(Use use) {
        Set<String> reached = book.vocabulary().dependenciesOf(use.names());
        for (String name : reached) {
            Input input = book.inputs().get(name);
            if (name.equals("class") || use.supplied().contains(name) || (input != null && isAsked(input, use))) {
                continue;
            }
            if (input != null && (ofCharges.contains(name) || !isOfOneCase(name))) {
                ofTerms.add(name);
            } else if (use.names().contains(name) || !canDoWithout(reached, name)) {
                check(use, name);
            }
        }
    }

    private void check(Use use, String name) {
        if (book.inputs().containsKey(name)) {
            if (use.asks() == Asks.NEVER) {
                report(
                        use,
                        name,
                        "belongs to one case",
                        "Use a fact of this section, or an input of the service under a name of its own.");
            }
        } else if (isMeasured(name)) {
            report(use, name, "is measured for a bill", "Use a fact of this section, or an input of the service.");
        } else if (formulas.isFact(name) && isUndeclared(name)) {
            report(use, name, "is a fact of another formula", "Use a fact that the manual lists for this key.");
        }
    }

    private static boolean isAsked(Input input, Use use) {
        return use.asks() == Asks.ALWAYS || (use.asks() == Asks.IF_LACKING && input.defaultValue() == null);
    }

    private boolean isOfOneCase(String name) {
        return OF_ONE_CASE.contains(name) || formulas.isFact(name);
    }

    private boolean isMeasured(String name) {
        return book.quantities().containsKey(name) || book.vocabulary().inputs().containsKey(name);
    }

    private boolean isUndeclared(String name) {
        return !book.values().containsKey(name)
                && !book.rules().containsKey(name)
                && !book.seasons().containsKey(name);
    }

    /** A rule used in several places may test with {@code given} whether a name is supplied. */
    private boolean canDoWithout(Set<String> reached, String name) {
        return reached.stream().anyMatch(each -> {
            Rule rule = book.rules().get(each);
            return rule != null && rule.canDoWithout(name);
        });
    }

    private void report(Use use, String name, String why, String remedy) {
        String through = use.names().stream()
                .filter(first -> !use.names().contains(name)
                        && book.vocabulary().dependenciesOf(List.of(first)).contains(name))
                .findFirst()
                .map(rule -> ", which the rule '" + rule + "' needs,")
                .orElse("");
        mistakes.add(new BookCheck.Finding(
                use.subject(),
                "'" + name + "'" + through + " " + why + ", and the office does not supply it to " + use.place(),
                remedy,
                null));
    }
}
