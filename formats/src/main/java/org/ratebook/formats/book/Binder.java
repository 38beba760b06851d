package org.ratebook.formats.book;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Reading;
import org.ratebook.engine.formula.Dated;

/** Binds YAML nodes to records by reflection. It records each mistake and continues, so that one run finds them all. */
final class Binder {
    static final String READING = "reading";
    static final String READINGS = "readings";

    /** Checking names against one another takes time that grows with the square of their number. */
    private static final int MOST_NAMES = 1_000;

    private final Mistakes mistakes;
    private final List<Reading> readings = new ArrayList<>();

    Binder(Mistakes mistakes) {
        this.mistakes = mistakes;
    }

    /** The object bound from a node, or null if a mistake prevents building it. */
    @Nullable
    Object bind(Node node, Shape shape) {
        int losses = mistakes.losses();
        Object bound;
        try {
            bound = convert(node, shape);
        } catch (Refusal refusal) {
            mistakes.add(node.place(), refusal);
            bound = null;
        }
        if (bound == null) {
            mistakes.lose(Stream.of("name", "category").flatMap(key -> textOf(node, key).stream()));
        } else {
            mistakes.bound(bound, node.place(), losses);
        }
        return bound;
    }

    private @Nullable Object convert(Node node, Shape shape) {
        if (shape instanceof Shape.Scalar scalar) {
            if (!(node instanceof Node.Text text)) {
                throw new Refusal(
                        "one value is needed here, not a list or keys",
                        "Quote text that holds ': ' or begins with [ or {.");
            }
            return scalar.reader().apply(text.text().strip());
        } else if (shape instanceof Shape.ListOf list) {
            return list(node, list);
        } else if (shape instanceof Shape.DatedOf dated) {
            return dated(node, dated);
        } else if (shape instanceof Shape.MapOf map) {
            return Collections.unmodifiableMap(map(mapping(node), map));
        }
        Node.Mapping mapping = mapping(node);
        return record(mapping, shape instanceof Shape.OneOf oneOf ? kindOf(mapping, oneOf) : (Shape.Keys) shape);
    }

    private Collection<Object> list(Node node, Shape.ListOf shape) {
        List<Object> items = (node instanceof Node.Sequence sequence ? sequence.items() : List.of(node))
                .stream()
                        .flatMap(item -> Stream.ofNullable(bind(item, shape.item())))
                        .toList();
        return shape.isSet() ? Collections.unmodifiableSet(new LinkedHashSet<>(items)) : items;
    }

    private @Nullable Dated<Object> dated(Node node, Shape.DatedOf shape) {
        if (!(node instanceof Node.Mapping mapping) || !hasDates(mapping, shape.value())) {
            Object always = bind(node, shape.value());
            return always == null ? null : Dated.always(always);
        }
        NavigableMap<LocalDate, Object> versions = new TreeMap<>();
        map(mapping, new Shape.MapOf((Shape.Scalar) Shape.of(LocalDate.class), shape.value()))
                .forEach((date, value) -> versions.put((LocalDate) date, value));
        return versions.isEmpty() && !mapping.entries().isEmpty() ? null : new Dated<>(versions);
    }

    private static boolean hasDates(Node.Mapping mapping, Shape value) {
        return value instanceof Shape.Scalar
                || mapping.entries().stream()
                        .anyMatch(entry -> entry.key().text().matches("\\d{4}-.*"));
    }

    private Map<Object, Object> map(Node.Mapping mapping, Shape.MapOf shape) {
        if (shape.key().type() != LocalDate.class && mapping.entries().size() > MOST_NAMES) {
            throw new Refusal("over " + MOST_NAMES + " names are declared here", "Keep those that the tariff needs.");
        }
        Map<Object, Object> map = new LinkedHashMap<>();
        for (Node.Entry entry : distinct(mapping, shape.key().type() == LocalDate.class)) {
            Object key = bind(entry.key(), shape.key());
            Object value = bind(entry.value(), shape.value());
            if (key != null && value != null) {
                map.put(key, value);
            } else {
                mistakes.lose(Stream.of(entry.key().text()));
            }
        }
        return map;
    }

    private @Nullable Object record(Node.Mapping mapping, Shape.Keys shape) {
        List<String> names = shape.keys().stream().map(Shape.Key::name).toList();
        Map<String, Node> given = new HashMap<>();
        for (Node.Entry entry : distinct(mapping, false)) {
            String key = entry.key().text();
            if (key.equals(READING) && !names.contains(READING)) {
                collectReadings(entry.value(), mapping);
            } else if (!names.contains(key)) {
                String remedy = entry.value().isBlank()
                        ? "Inside { }, put quotes around text that holds a comma."
                        : Names.suggest(key, names);
                mistakes.add(entry.key().place(), "unknown key '" + key + "'", remedy);
            } else if (!entry.value().isBlank()) {
                given.put(key, entry.value());
            }
        }
        @Nullable Object[] values = new Object[names.size()];
        boolean whole = true;
        for (int i = 0; i < values.length; i++) {
            Shape.Key key = shape.keys().get(i);
            Node node = given.get(key.name());
            values[i] = node == null ? absent(key, mapping) : bind(node, key.shape());
            if (shape.type() == Book.class && key.name().equals(READINGS)) {
                values[i] = Collections.unmodifiableList(readings);
            }
            whole &= values[i] != null || (key.nullable() && (node == null || shape.type() == Book.class));
        }
        return whole ? shape.construct(values) : null;
    }

    private @Nullable Object absent(Shape.Key key, Node.Mapping owner) {
        if (key.nullable()) {
            return null;
        } else if (key.preset() != null) {
            return convert(new Node.Text(owner.place(), key.preset()), key.shape());
        } else if (key.shape() instanceof Shape.ListOf list) {
            return list.isSet() ? Set.of() : List.of();
        } else if (key.shape() instanceof Shape.MapOf) {
            return Map.of();
        }
        String subject = textOf(owner, "name")
                .or(() -> textOf(owner, "label"))
                .map(name -> "'" + name + "'")
                .orElse("this entry");
        String remedy = key.name().equals("clause")
                ? "Cite the tariff, as in 'clause: Rule 9.B'."
                : "Add '" + key.name() + ":'.";
        mistakes.add(owner.place(), subject + " has no " + key.name(), remedy);
        // Use empty text, so that the entry is still built and its other mistakes are found.
        return key.shape() instanceof Shape.Scalar scalar && scalar.type() == String.class ? "" : null;
    }

    private void collectReadings(Node node, Node.Mapping owner) {
        Optional<String> clause = textOf(owner, "clause");
        if (clause.isEmpty()) {
            mistakes.add(node.place(), "a reading has no clause beside it", "Put it in an entry that cites a clause.");
        }
        for (Object text : list(node, new Shape.ListOf(Shape.of(String.class), false))) {
            readings.add(new Reading(
                    (String) text,
                    clause.orElse(""),
                    mistakes.placeOf(text, node.place()).toString()));
        }
    }

    private List<Node.Entry> distinct(Node.Mapping mapping, boolean dates) {
        Map<String, Node.Entry> first = new LinkedHashMap<>();
        for (Node.Entry entry : mapping.entries()) {
            Node.Entry earlier = first.putIfAbsent(entry.key().text(), entry);
            if (earlier != null) {
                String key = entry.key().text();
                mistakes.add(
                        entry.key().place(),
                        (dates ? "two prices or versions take effect on " + key : "'" + key + "' is given twice")
                                + " (the first at " + earlier.key().place() + ")",
                        dates ? "Keep one, or correct the date." : "Keep one.");
            }
        }
        return List.copyOf(first.values());
    }

    private static Shape.Keys kindOf(Node.Mapping mapping, Shape.OneOf shape) {
        List<String> marks =
                shape.kinds().stream().map(kind -> kind.keys().get(0).name()).toList();
        return shape.kinds().stream()
                .filter(kind -> mapping.get(kind.keys().get(0).name()).isPresent())
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "cannot tell what kind of entry this is from its keys ("
                                + mapping.entries().stream()
                                        .map(entry -> entry.key().text())
                                        .collect(Collectors.joining(", "))
                                + ")",
                        "Give it one of: " + String.join(", ", marks) + "."));
    }

    private static Node.Mapping mapping(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw new Refusal(
                "keys and values are needed here", "Write 'key: value' lines, indented below the line above.");
    }

    private static Optional<String> textOf(Node node, String key) {
        return node instanceof Node.Mapping mapping && mapping.get(key).orElse(null) instanceof Node.Text text
                ? Optional.of(text.text())
                : Optional.empty();
    }
}
