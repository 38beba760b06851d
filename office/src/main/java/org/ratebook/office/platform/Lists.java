package org.ratebook.office.platform;

import java.util.List;
import java.util.stream.IntStream;

public final class Lists {
    private Lists() {}

    /** Consecutive views of a list, each of this size but perhaps the last. An empty list has none. */
    public static <T> List<List<T>> split(List<T> all, int size) {
        return IntStream.iterate(0, first -> first < all.size(), first -> first + size)
                .mapToObj(first -> all.subList(first, Math.min(all.size(), first + size)))
                .toList();
    }
}
