package org.ratebook.office.platform.database;

import java.util.List;
import java.util.function.Function;

/** One page of a list, and whether more follow. */
public record Paged<T>(List<T> items, int page, int size, boolean more) {
    public <R> Paged<R> map(Function<? super T, R> convert) {
        return new Paged<>(items.stream().map(convert).toList(), page, size, more);
    }
}
