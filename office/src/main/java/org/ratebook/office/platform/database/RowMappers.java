package org.ratebook.office.platform.database;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.Records;
import org.ratebook.office.platform.TypedText;
import org.springframework.core.ResolvableType;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.support.JdbcUtils;

/**
 * Reads rows into the office's types. A record takes each component from the column of the same name in snake_case; a
 * component that is itself a record takes its own from the same row, and is null if it is {@code @Nullable} and its
 * first column is.
 */
public final class RowMappers {
    private interface Reader {
        @Nullable
        Object read(ResultSet row) throws SQLException;
    }

    private RowMappers() {}

    /** Maps a record, or the first column to a single value. A mapper serves one query, whose layout it remembers. */
    @SuppressWarnings({"unchecked", "NullAway"}) // A single column may be null, as with Spring's own mapper.
    public static <T> RowMapper<T> mapper(Class<T> type) {
        var reader = new AtomicReference<Reader>();
        return (row, number) -> {
            if (reader.get() == null) {
                reader.set(isComposite(type) ? record(type, row) : column(ResolvableType.forClass(type), 1));
            }
            return (T) reader.get().read(row);
        };
    }

    private static boolean isComposite(Class<?> type) {
        return type.isRecord() && type != Money.class && type != Exact.class;
    }

    private static Reader record(Class<?> type, ResultSet layout) throws SQLException {
        List<Reader> readers = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            readers.add(component(component, layout));
        }
        return row -> {
            @Nullable Object[] values = new Object[readers.size()];
            for (int index = 0; index < values.length; index++) {
                values[index] = readers.get(index).read(row);
            }
            return Records.create(type, values);
        };
    }

    private static Reader component(RecordComponent component, ResultSet layout) throws SQLException {
        Class<?> type = component.getType();
        if (isComposite(type)) {
            Reader inner = record(type, layout);
            if (!Records.isNullable(component)) {
                return inner;
            }
            int first = index(type.getRecordComponents()[0], layout);
            return row -> row.getObject(first) == null ? null : inner.read(row);
        }
        Reader reader = column(ResolvableType.forType(component.getGenericType()), index(component, layout));
        return type.isPrimitive()
                ? row -> requireNonNull(reader.read(row), () -> "The column for " + component + " is null")
                : reader;
    }

    private static int index(RecordComponent component, ResultSet layout) throws SQLException {
        ResultSetMetaData columns = layout.getMetaData();
        for (int index = 1; index <= columns.getColumnCount(); index++) {
            if (columns.getColumnLabel(index).replace("_", "").equalsIgnoreCase(component.getName())) {
                return index;
            }
        }
        throw new IllegalStateException("The query has no column for %s.%s"
                .formatted(component.getDeclaringRecord().getSimpleName(), component.getName()));
    }

    private static Reader column(ResolvableType type, int index) {
        Class<?> raw = type.toClass();
        if (raw == List.class || raw == Set.class) {
            Reader element = column(type.getGeneric(0), 2);
            return row -> elements(
                    row.getArray(index), element, raw == Set.class ? new LinkedHashSet<>() : new ArrayList<>());
        } else if (raw == Money.class) {
            return converted(index, BigDecimal.class, Money::of);
        } else if (raw == Exact.class) {
            return converted(index, BigDecimal.class, Exact::of);
        } else if (raw == Instant.class) {
            return converted(index, OffsetDateTime.class, OffsetDateTime::toInstant);
        } else if (raw == YearMonth.class) {
            return converted(index, LocalDate.class, YearMonth::from);
        } else if (raw.isEnum()) {
            return converted(index, String.class, text -> TypedText.read(raw, text));
        }
        return row -> JdbcUtils.getResultSetValue(row, index, raw);
    }

    private static <S> Reader converted(int index, Class<S> stored, Function<S, Object> convert) {
        return row -> {
            Object value = JdbcUtils.getResultSetValue(row, index, stored);
            return value == null ? null : convert.apply(stored.cast(value));
        };
    }

    /** A null array, as {@code array_agg} gives for no rows, is empty. */
    private static Object elements(@Nullable Array array, Reader element, Collection<@Nullable Object> into)
            throws SQLException {
        if (array != null) {
            try (ResultSet elements = array.getResultSet()) {
                while (elements.next()) {
                    into.add(element.read(elements));
                }
            }
        }
        return into;
    }
}
