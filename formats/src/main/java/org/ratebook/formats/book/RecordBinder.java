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
import org.ratebook.engine.book.Interpretation;
import org.ratebook.engine.formula.Dated;

/** Binds YAML nodes to records by reflection. It records each mistake and continues, so that one run finds them all. */
final class RecordBinder {
    static final String READING = "reading";
    static final String READINGS = "readings";

    /** Checking names against one another takes time that grows with the square of their number. */
    private static final int MOST_NAMES = 1_000;

    private final BookErrors errors;
    private final List<Interpretation> readings = new ArrayList<>();

    RecordBinder(BookErrors errors) {
        this.errors = errors;
    }

    /** The object bound from a node, or null if a mistake prevents building it. */
    @Nullable
    Object bind(YamlNode node, TypeShape shape) {
        int losses = errors.losses();
        Object bound;
        try {
            bound = convert(node, shape);
        } catch (Refusal refusal) {
            errors.add(node.place(), refusal);
            bound = null;
        }
        if (bound == null) {
            errors.lose(Stream.of("name", "category").flatMap(key -> textOf(node, key).stream()));
        } else {
            errors.bound(bound, node.place(), losses);
        }
        return bound;
    }

    private @Nullable Object convert(YamlNode node, TypeShape shape) {
        if (shape instanceof TypeShape.Scalar scalar) {
            if (!(node instanceof YamlNode.Text text)) {
                throw new Refusal(
                        "one value is needed here, not a list or keys",
                        "Quote text that holds ': ' or begins with [ or {.");
            }
            return scalar.reader().apply(text.text().strip());
        } else if (shape instanceof TypeShape.ListOf list) {
            return list(node, list);
        } else if (shape instanceof TypeShape.DatedOf dated) {
            return dated(node, dated);
        } else if (shape instanceof TypeShape.MapOf map) {
            return Collections.unmodifiableMap(map(mapping(node), map));
        }
        YamlNode.Mapping mapping = mapping(node);
        return record(
                mapping, shape instanceof TypeShape.OneOf oneOf ? kindOf(mapping, oneOf) : (TypeShape.Keys) shape);
    }

    private Collection<Object> list(YamlNode node, TypeShape.ListOf shape) {
        List<Object> items = (node instanceof YamlNode.Sequence sequence ? sequence.items() : List.of(node))
                .stream()
                        .flatMap(item -> Stream.ofNullable(bind(item, shape.item())))
                        .toList();
        return shape.isSet() ? Collections.unmodifiableSet(new LinkedHashSet<>(items)) : items;
    }

    private @Nullable Dated<Object> dated(YamlNode node, TypeShape.DatedOf shape) {
        if (!(node instanceof YamlNode.Mapping mapping) || !hasDates(mapping, shape.value())) {
            Object always = bind(node, shape.value());
            return always == null ? null : Dated.always(always);
        }
        NavigableMap<LocalDate, Object> versions = new TreeMap<>();
        map(mapping, new TypeShape.MapOf((TypeShape.Scalar) TypeShape.of(LocalDate.class), shape.value()))
                .forEach((date, value) -> versions.put((LocalDate) date, value));
        return versions.isEmpty() && !mapping.entries().isEmpty() ? null : new Dated<>(versions);
    }

    private static boolean hasDates(YamlNode.Mapping mapping, TypeShape value) {
        return value instanceof TypeShape.Scalar
                || mapping.entries().stream()
                        .anyMatch(entry -> entry.key().text().matches("\\d{4}-.*"));
    }

    private Map<Object, Object> map(YamlNode.Mapping mapping, TypeShape.MapOf shape) {
        if (shape.key().type() != LocalDate.class && mapping.entries().size() > MOST_NAMES) {
            throw new Refusal("over " + MOST_NAMES + " names are declared here", "Keep those that the tariff needs.");
        }
        Map<Object, Object> map = new LinkedHashMap<>();
        for (YamlNode.Entry entry : distinct(mapping, shape.key().type() == LocalDate.class)) {
            Object key = bind(entry.key(), shape.key());
            Object value = bind(entry.value(), shape.value());
            if (key != null && value != null) {
                map.put(key, value);
            } else {
                errors.lose(Stream.of(entry.key().text()));
            }
        }
        return map;
    }

    private @Nullable Object record(YamlNode.Mapping mapping, TypeShape.Keys shape) {
        List<String> names = shape.keys().stream().map(TypeShape.Key::name).toList();
        Map<String, YamlNode> given = new HashMap<>();
        for (YamlNode.Entry entry : distinct(mapping, false)) {
            String key = entry.key().text();
            if (key.equals(READING) && !names.contains(READING)) {
                collectReadings(entry.value(), mapping);
            } else if (!names.contains(key)) {
                String remedy = entry.value().isBlank()
                        ? "Inside { }, put quotes around text that holds a comma."
                        : Names.suggest(key, names);
                errors.add(entry.key().place(), "unknown key '" + key + "'", remedy);
            } else if (!entry.value().isBlank()) {
                given.put(key, entry.value());
            }
        }
        @Nullable Object[] values = new Object[names.size()];
        boolean whole = true;
        for (int i = 0; i < values.length; i++) {
            TypeShape.Key key = shape.keys().get(i);
            YamlNode node = given.get(key.name());
            values[i] = node == null ? absent(key, mapping) : bind(node, key.shape());
            if (shape.type() == Book.class && key.name().equals(READINGS)) {
                values[i] = Collections.unmodifiableList(readings);
            }
            whole &= values[i] != null || (key.nullable() && (node == null || shape.type() == Book.class));
        }
        return whole ? shape.construct(values) : null;
    }

    private @Nullable Object absent(TypeShape.Key key, YamlNode.Mapping owner) {
        if (key.nullable()) {
            return null;
        } else if (key.preset() != null) {
            return convert(new YamlNode.Text(owner.place(), key.preset()), key.shape());
        } else if (key.shape() instanceof TypeShape.ListOf list) {
            return list.isSet() ? Set.of() : List.of();
        } else if (key.shape() instanceof TypeShape.MapOf) {
            return Map.of();
        }
        String subject = textOf(owner, "name")
                .or(() -> textOf(owner, "label"))
                .map(name -> "'" + name + "'")
                .orElse("this entry");
        String remedy = key.name().equals("clause")
                ? "Cite the tariff, as in 'clause: Rule 9.B'."
                : "Add '" + key.name() + ":'.";
        errors.add(owner.place(), subject + " has no " + key.name(), remedy);
        // Use empty text, so that the entry is still built and its other mistakes are found.
        return key.shape() instanceof TypeShape.Scalar scalar && scalar.type() == String.class ? "" : null;
    }

    private void collectReadings(YamlNode node, YamlNode.Mapping owner) {
        Optional<String> clause = textOf(owner, "clause");
        if (clause.isEmpty()) {
            errors.add(node.place(), "a reading has no clause beside it", "Put it in an entry that cites a clause.");
        }
        for (Object text : list(node, new TypeShape.ListOf(TypeShape.of(String.class), false))) {
            readings.add(new Interpretation(
                    (String) text,
                    clause.orElse(""),
                    errors.placeOf(text, node.place()).toString()));
        }
    }

    private List<YamlNode.Entry> distinct(YamlNode.Mapping mapping, boolean dates) {
        Map<String, YamlNode.Entry> first = new LinkedHashMap<>();
        for (YamlNode.Entry entry : mapping.entries()) {
            YamlNode.Entry earlier = first.putIfAbsent(entry.key().text(), entry);
            if (earlier != null) {
                String key = entry.key().text();
                errors.add(
                        entry.key().place(),
                        (dates ? "two prices or versions take effect on " + key : "'" + key + "' is given twice")
                                + " (the first at " + earlier.key().place() + ")",
                        dates ? "Keep one, or correct the date." : "Keep one.");
            }
        }
        return List.copyOf(first.values());
    }

    private static TypeShape.Keys kindOf(YamlNode.Mapping mapping, TypeShape.OneOf shape) {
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

    private static YamlNode.Mapping mapping(YamlNode node) {
        if (node instanceof YamlNode.Mapping mapping) {
            return mapping;
        }
        throw new Refusal(
                "keys and values are needed here", "Write 'key: value' lines, indented below the line above.");
    }

    private static Optional<String> textOf(YamlNode node, String key) {
        return node instanceof YamlNode.Mapping mapping && mapping.get(key).orElse(null) instanceof YamlNode.Text text
                ? Optional.of(text.text())
                : Optional.empty();
    }
}
