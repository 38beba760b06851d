package org.ratebook.engine.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Refusal;

/**
 * A parsed expression that gives a number, date, boolean or text. Names may hold hyphens and dots, so a minus sign
 * needs spaces around it. It is evaluated in a {@link Scope}.
 */
public final class Formula {
    private final String text;
    private final Expression tree;

    private Formula(String text) {
        this.text = text;
        this.tree = Parser.parse(text);
    }

    /** Reads a formula, or throws a {@link Refusal} that says what is wrong with it. */
    public static Formula parse(String text) {
        return new Formula(text.strip());
    }

    /** Whether formulas could refer to something by this name. */
    public static boolean isName(String text) {
        return Parser.isName(text);
    }

    /** The value, if the formula is a numeric literal. */
    public Optional<Exact> constant() {
        return tree instanceof Expression.Literal literal && literal.value() instanceof Exact number
                ? Optional.of(number)
                : Optional.empty();
    }

    /** The names it mentions, in the order written. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        tree.nodes().forEach(node -> {
            if (node instanceof Expression.Name name) {
                names.add(name.name());
            }
        });
        return names;
    }

    /** The names that it tests with {@code given}. */
    Stream<String> tested() {
        return tree.nodes()
                .flatMap(node -> node instanceof Expression.Call call
                                && call.operation().name().equals("given")
                                && call.arguments().get(0) instanceof Expression.Name name
                        ? Stream.of(name.name())
                        : Stream.empty());
    }

    /** The words that {@code name} is compared with, so that a misspelt choice is found before it fails to match. */
    public List<String> wordsComparedWith(String name) {
        List<String> words = new ArrayList<>();
        tree.nodes().forEach(node -> {
            if (node instanceof Expression.Call call
                    && Set.of("==", "!=", "in").contains(call.operation().name())
                    && call.arguments().contains(new Expression.Name(name))) {
                for (Expression argument : call.arguments()) {
                    if (argument instanceof Expression.Literal literal && literal.value() instanceof String word) {
                        words.add(word);
                    }
                }
            }
        });
        return words;
    }

    Expression tree() {
        return tree;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula formula && text.equals(formula.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** The formula as it was written. */
    @Override
    public String toString() {
        return text;
    }
}
