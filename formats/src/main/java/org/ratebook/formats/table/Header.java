package org.ratebook.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The names of a table's columns, matched without regard to case, spacing or punctuation. */
final class Header {
    static final Header NONE = new Header(List.of());
    static final int ABSENT = -1;
    static final int REPEATED = -2;

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern UNIT = Pattern.compile("(?<=\\S) ?[(\\[][^()\\[\\]]*[)\\]]$");

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, Integer> asked = new HashMap<>();
    private final int width;

    Header(List<String> cells) {
        width = cells.size();
        for (int column = 0; column < cells.size(); column++) {
            String name = kebab(UNIT.matcher(Cells.folded(cells.get(column))).replaceFirst(""));
            if (!name.isEmpty()) {
                names.add(name);
                columns.merge(key(name), column, (first, second) -> REPEATED);
            }
        }
    }

    static String kebab(String text) {
        String words = BETWEEN_WORDS.matcher(Cells.folded(text)).replaceAll(" ");
        return words.trim().replace(' ', '-').toLowerCase(Locale.ROOT);
    }

    static String key(String text) {
        return kebab(text).replace("-", "");
    }

    List<String> names() {
        return List.copyOf(names);
    }

    int width() {
        return width;
    }

    /** The column's index, {@link #ABSENT} or {@link #REPEATED}. */
    int column(String name) {
        return width == 0 ? ABSENT : asked.computeIfAbsent(name, it -> columns.getOrDefault(key(it), ABSENT));
    }

    List<String> missing(List<String> required) {
        return required.stream().filter(name -> column(name) == ABSENT).toList();
    }
}
