package org.ratebook.formats.book;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** YAML as it was written: every scalar is still text, so 0.10 never passes through a float. */
sealed interface YamlNode {
    Place place();

    /** Where a node begins. */
    record Place(String file, int line) implements Comparable<Place> {
        @Override
        public int compareTo(Place other) {
            return Comparator.comparing(Place::file)
                    .thenComparingInt(Place::line)
                    .compare(this, other);
        }

        @Override
        public String toString() {
            return file + ", line " + line;
        }
    }

    record Text(Place place, String text) implements YamlNode {}

    record Sequence(Place place, List<YamlNode> items) implements YamlNode {}

    /** Keys in the order written, repeats included. */
    record Mapping(Place place, List<Entry> entries) implements YamlNode {
        Optional<YamlNode> get(String key) {
            return entries.stream()
                    .filter(entry -> entry.key().text().equals(key))
                    .map(Entry::value)
                    .findFirst();
        }
    }

    record Entry(Text key, YamlNode value) {}

    default boolean isBlank() {
        return this instanceof Text scalar && scalar.text().isBlank();
    }
}
