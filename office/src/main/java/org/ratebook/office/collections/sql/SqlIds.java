package org.ratebook.office.collections.sql;

import java.util.Collection;

/** Converts ids to an array parameter. */
final class SqlIds {

    private SqlIds() {}

    static long[] of(Collection<Long> ids) {
        return ids.stream().mapToLong(Long::longValue).toArray();
    }
}
