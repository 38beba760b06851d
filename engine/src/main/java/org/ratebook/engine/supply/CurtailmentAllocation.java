package org.ratebook.engine.supply;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.formula.Vocabulary;
import org.ratebook.engine.terms.CurtailmentTerms;
import org.ratebook.engine.terms.Provision;

/**
 * Allocates supply during a curtailment. Each priority is served in full before the next has any, and within the one
 * where the supply runs out, everyone keeps the same share of their usual use.
 */
public final class CurtailmentAllocation {

    private static final int PERCENT_PLACES = 2;
    private static final BigDecimal WHOLE = new BigDecimal("100.00");

    private CurtailmentAllocation() {}

    /**
     * Services that are alike in all that decides their priority.
     *
     * @param designated whether the utility has named them to be served first
     * @param inputs those of their {@link #inputs} that they have
     * @param usual what they use in a day, together
     */
    public record Group(
            String customerClass, String schedule, boolean designated, Map<String, String> inputs, BigDecimal usual) {}

    /**
     * What a group may use.
     *
     * @param rank its priority, from 1
     * @param percent of its usual use, rounded down so that the shares never pass the supply
     */
    public record Share(Group group, int rank, String says, String clause, BigDecimal percent) {}

    /** The book's terms for a shortage, or a {@link Refusal} if it has none. */
    public static CurtailmentTerms terms(Book book) {
        CurtailmentTerms terms = book.supply().curtailment();
        if (terms == null) {
            throw new Refusal("the book " + book.id() + " says nothing of curtailment", "Add it under 'supply'.");
        }
        return terms;
    }

    /** The inputs and values of a service that can decide its priority. */
    public static List<String> inputs(Book book) {
        Vocabulary vocabulary = book.vocabulary();
        List<String> named = terms(book).priorities().stream()
                .flatMap(priority -> Stream.ofNullable(priority.when()))
                .flatMap(when -> when.names().stream())
                .toList();
        return vocabulary.dependenciesOf(named).stream()
                .filter(name -> vocabulary.settable(name).isPresent())
                .toList();
    }

    /** Shares out what is available in a day. The shares come in order of priority. */
    public static List<Share> of(
            Book book, DatedValues values, LocalDate on, BigDecimal available, List<Group> groups) {
        CurtailmentTerms terms = terms(book);
        SortedMap<Integer, List<Group>> ranked = new TreeMap<>();
        groups.forEach(group -> ranked.computeIfAbsent(rank(book, values, on, group), rank -> new ArrayList<>())
                .add(group));
        List<Share> shares = new ArrayList<>();
        BigDecimal left = available;
        for (Map.Entry<Integer, List<Group>> priority : ranked.entrySet()) {
            BigDecimal usual = priority.getValue().stream().map(Group::usual).reduce(BigDecimal.ZERO, BigDecimal::add);
            BigDecimal percent = left.signum() <= 0
                    ? BigDecimal.ZERO
                    : left.compareTo(usual) >= 0
                            ? WHOLE
                            : left.multiply(WHOLE).divide(usual, PERCENT_PLACES, RoundingMode.DOWN);
            int index = priority.getKey();
            Provision reason = index < terms.priorities().size()
                    ? terms.priorities().get(index)
                    : new Provision(null, "All other customers", terms.clause());
            priority.getValue()
                    .forEach(group -> shares.add(new Share(group, index + 1, reason.says(), reason.clause(), percent)));
            left = left.subtract(usual);
        }
        return shares;
    }

    private static int rank(Book book, DatedValues values, LocalDate on, Group group) {
        Scope scope = RuleContext.of(book, group.customerClass(), on)
                .withValues(values)
                .withInputs(group.inputs())
                .scope()
                .with("schedule", group.schedule())
                .with("designated", group.designated());
        return (int) terms(book).priorities().stream()
                .takeWhile(priority -> !CaseEvaluator.holds(priority.when(), scope))
                .count();
    }
}
