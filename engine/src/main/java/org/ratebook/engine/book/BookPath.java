package org.ratebook.engine.book;

import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.schema.BookKeys;

/** Finds a part of a book by its keys, joined with dots. A list item's key is its name or kind. */
final class BookPath {
    private static final List<String> NAMING_KEYS = List.of("name", "kind");

    private BookPath() {}

    /**
     * The part at a path.
     *
     * @throws Refusal naming the first key that finds nothing; a setting that is left out or empty is nothing
     */
    static Object follow(Book book, String path) {
        Object part = book;
        String rest = path + ".";
        while (!rest.isEmpty()) {
            Map<String, Object> parts = partsOf(part);
            String remaining = rest;
            // A key may itself hold dots, as lamps.led-52 does.
            String key = parts.keySet().stream()
                    .filter(known -> remaining.startsWith(known + "."))
                    .max(Comparator.comparingInt(String::length))
                    .orElse(null);
            if (key == null) {
                String unknown = rest.substring(0, rest.indexOf('.'));
                throw new Refusal(
                        "the book has nothing at '" + path + "': there is no '" + unknown + "'",
                        Names.suggest(unknown, parts.keySet()));
            }
            part = parts.getOrDefault(key, part);
            rest = rest.substring(key.length() + 1);
        }
        return part;
    }

    /** A part's direct children, by key, in the order declared. */
    static Map<String, Object> partsOf(Object part) {
        Map<String, Object> parts = new LinkedHashMap<>();
        if (part instanceof Map<?, ?> map) {
            map.forEach((key, value) -> add(parts, keyOf(key), value));
        } else if (part instanceof Collection<?> items) {
            items.forEach(item -> nameOf(item).ifPresent(name -> add(parts, name, item)));
        } else if (part instanceof Record record) {
            for (RecordComponent component : BookKeys.of(record.getClass())) {
                add(parts, BookKeys.name(component), BookKeys.value(component, record));
            }
        }
        return parts;
    }

    private static Optional<String> nameOf(Object item) {
        Map<String, Object> keys = partsOf(item);
        return NAMING_KEYS.stream().filter(keys::containsKey).findFirst().map(key -> keyOf(keys.get(key)));
    }

    private static String keyOf(@Nullable Object key) {
        return key instanceof Enum<?> constant ? Names.kebab(constant.name()) : String.valueOf(key);
    }

    private static void add(Map<String, Object> parts, String key, @Nullable Object value) {
        boolean empty = (value instanceof Collection<?> items && items.isEmpty())
                || (value instanceof Map<?, ?> map && map.isEmpty());
        if (value != null && !empty) {
            parts.putIfAbsent(key, value);
        }
    }
}
