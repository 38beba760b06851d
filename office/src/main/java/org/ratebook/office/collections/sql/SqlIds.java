package org.ratebook.office.collections.sql;

import java.util.Collection;

/** Ids as SQL takes them. */
public final class SqlIds {

    private SqlIds() {}

    public static long[] of(Collection<Long> ids) {
        return ids.stream().mapToLong(Long::longValue).toArray();
    }
}
