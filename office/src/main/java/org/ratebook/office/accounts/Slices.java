package org.ratebook.office.accounts;

import java.util.List;
import java.util.function.IntFunction;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;

/** Pages of a list that is put together in memory from its first so many items. */
final class Slices {
    private static final int MOST_ITEMS = 10_000;

    private Slices() {}

    static <T> Paged<T> of(Paging paging, IntFunction<List<T>> first) {
        return paging.of(first.apply((int) Math.min(MOST_ITEMS, (long) paging.page() * paging.size() + 1)));
    }
}
