package org.ratebook.engine.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.engine.Names;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

/** The names that a book's formulas can use. */
public record Vocabulary(Map<String, Input> inputs, Map<String, ValueSpec> values, Map<String, Rule> rules) {
    /** The input of this name, or the rate factor of this name as an input that overrides it on all dates. */
    public Optional<Input> settable(String name) {
        return Optional.ofNullable(inputs.get(name))
                .or(() -> Optional.ofNullable(values.get(name)).map(ValueSpec::asInput));
    }

    /**
     * Reads inputs given as text.
     *
     * @throws Refusal naming each that is unknown, of the wrong kind or out of range
     */
    public Map<String, Object> read(Map<String, String> given) {
        Map<String, Object> read = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        given.forEach((name, text) -> {
            try {
                read.put(name, settable(name).orElseThrow(() -> unknown(name)).read(text));
            } catch (Refusal refusal) {
                problems.addAll(refusal.placed(name).problems());
            }
        });
        Refusal.ifAny(problems);
        return read;
    }

    /** The transitive closure of the names: themselves, and every name that the rules among them use. */
    public Set<String> dependenciesOf(Collection<String> names) {
        Set<String> reached = new LinkedHashSet<>();
        for (Deque<String> waiting = new ArrayDeque<>(names); !waiting.isEmpty(); ) {
            String name = waiting.remove();
            if (reached.add(name) && rules.containsKey(name)) {
                waiting.addAll(rules.get(name).names());
            }
        }
        return reached;
    }

    /** The inputs and values that a rule may ask for. */
    public List<String> inputsOf(String rule) {
        return dependenciesOf(List.of(rule)).stream()
                .filter(name -> settable(name).isPresent())
                .toList();
    }

    private Refusal unknown(String name) {
        List<String> known = Stream.concat(inputs.keySet().stream(), values.keySet().stream())
                .toList();
        return new Refusal("the book has no input or value of this name", Names.suggest(name, known));
    }
}
