package org.ratebook.office.collections;

import java.util.Collection;

/** Ids as SQL takes them. */
final class Ids {

    private Ids() {}

    static long[] of(Collection<Long> ids) {
        return ids.stream().mapToLong(Long::longValue).toArray();
    }
}
