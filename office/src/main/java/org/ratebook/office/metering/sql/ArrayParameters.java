package org.ratebook.office.metering.sql;

import java.util.Collection;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Turns rows into the array parameters that {@code unnest} turns back into rows. */
public final class ArrayParameters {
    private ArrayParameters() {}

    public static <T> long[] ids(Collection<T> rows, ToLongFunction<T> column) {
        return rows.stream().mapToLong(column).toArray();
    }

    public static <T> String[] texts(Collection<T> rows, Function<T, Object> column) {
        return rows.stream().map(column).map(Object::toString).toArray(String[]::new);
    }
}
