package org.ratebook.office.collections.rules;

import java.util.LinkedHashMap;
import java.util.Map;

/** How many things of each kind a close has done. */
final class CloseOfDayCounts {

    private final Map<String, Long> counts = new LinkedHashMap<>();

    void add(String name, long count) {
        if (count > 0) {
            counts.merge(name, count, Long::sum);
        }
    }

    Map<String, Long> all() {
        return new LinkedHashMap<>(counts);
    }
}
