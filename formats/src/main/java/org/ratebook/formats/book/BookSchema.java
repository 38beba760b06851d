package org.ratebook.formats.book;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.Book;

/** The JSON Schema of a book's file, for editors. It is made from the same shapes that the reader follows. */
public final class BookSchema {
    private static final Map<String, Object> TEXT = Map.of("type", List.of("string", "number", "boolean"));

    private final Map<String, Object> definitions = new TreeMap<>();

    private BookSchema() {}

    /** The schema as maps, lists and strings, ready for any JSON writer. */
    public static Map<String, Object> tree() {
        BookSchema schema = new BookSchema();
        Map<String, Object> sections = new LinkedHashMap<>();
        sections.put(BookFormat.KEY, Map.of("const", BookFormat.LATEST));
        sections.put(BookReader.INCLUDE, schema.of(new TypeShape.ListOf(TypeShape.of(String.class), false)));
        for (TypeShape.Key key : new TypeShape.Keys(Book.class).keys()) {
            if (!key.name().equals(RecordBinder.READINGS)) {
                // Any one file may hold only part of a section, so nothing at its top is required.
                sections.put(
                        key.name(),
                        key.shape() instanceof TypeShape.Keys keys
                                ? schema.object(keys, false)
                                : schema.of(key.shape()));
            }
        }
        return ordered(
                "$schema",
                "https://json-schema.org/draft/2020-12/schema",
                "title",
                "One file of a Ratebook tariff book",
                "type",
                "object",
                "properties",
                sections,
                "additionalProperties",
                false,
                "$defs",
                schema.definitions);
    }

    private Map<String, Object> of(TypeShape shape) {
        if (shape instanceof TypeShape.Scalar scalar) {
            return scalar(scalar.type());
        } else if (shape instanceof TypeShape.ListOf list) {
            return Map.of("anyOf", List.of(ordered("type", "array", "items", of(list.item())), of(list.item())));
        } else if (shape instanceof TypeShape.MapOf map) {
            return ordered("type", "object", "additionalProperties", of(map.value()));
        } else if (shape instanceof TypeShape.DatedOf dated) {
            Map<String, Object> byDate = ordered(
                    "type",
                    "object",
                    "propertyNames",
                    scalar(LocalDate.class),
                    "additionalProperties",
                    of(dated.value()));
            return Map.of("anyOf", List.of(of(dated.value()), byDate));
        } else if (shape instanceof TypeShape.OneOf oneOf) {
            return Map.of("anyOf", oneOf.kinds().stream().map(this::of).toList());
        }
        TypeShape.Keys keys = (TypeShape.Keys) shape;
        String name = keys.type().getName().replaceAll(".*\\.", "").replace('$', '.');
        if (definitions.putIfAbsent(name, Map.of()) == null) {
            definitions.put(name, object(keys, true));
        }
        return Map.of("$ref", "#/$defs/" + name);
    }

    private Map<String, Object> object(TypeShape.Keys shape, boolean whole) {
        Map<String, Object> properties = new LinkedHashMap<>();
        shape.keys().forEach(key -> properties.put(key.name(), of(key.shape())));
        if (properties.containsKey("clause")) {
            properties.putIfAbsent(RecordBinder.READING, Map.of("type", List.of("string", "array")));
        }
        List<String> required = shape.keys().stream()
                .filter(key -> whole && key.required())
                .map(TypeShape.Key::name)
                .toList();
        return ordered("type", "object", "properties", properties, "required", required, "additionalProperties", false);
    }

    private Map<String, Object> scalar(Class<?> type) {
        if (type.isEnum()) {
            return Map.of("enum", Scalars.choices(type));
        } else if (type == LocalDate.class) {
            return ordered("type", "string", "pattern", "^\\d{4}-\\d\\d-\\d\\d$");
        } else if (type == boolean.class || type == Boolean.class) {
            return Map.of("type", "boolean");
        } else if (type == int.class || type == Integer.class) {
            return Map.of("type", "integer");
        } else if (type == BigDecimal.class || type == Money.class) {
            return Map.of("type", "number");
        }
        definitions.put("text", TEXT);
        return Map.of("$ref", "#/$defs/text");
    }

    private static Map<String, Object> ordered(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}
