package org.ratebook.office.accounts.rules;

import java.util.List;
import java.util.function.IntFunction;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;

/** Pages a list that is built in memory, by asking for just enough of its first items. */
public final class InMemoryPaging {
    private static final int MOST_ITEMS = 10_000;

    private InMemoryPaging() {}

    public static <T> Paged<T> of(Paging paging, IntFunction<List<T>> first) {
        return paging.of(first.apply((int) Math.min(MOST_ITEMS, (long) paging.page() * paging.size() + 1)));
    }
}
