package org.ratebook.office.platform.database;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.Words;
import org.springframework.jdbc.support.SqlArrayValue;

/** Converts the office's types to JDBC parameter values. */
final class SqlValues {
    private SqlValues() {}

    /** Looks inside lists, maps and arrays, and returns anything else as it is. */
    static @Nullable Object of(@Nullable Object value) {
        if (value instanceof Money money) {
            return money.toBigDecimal();
        } else if (value instanceof Exact exact) {
            return exact.toBigDecimal();
        } else if (value instanceof Enum<?> constant) {
            return Words.of(constant);
        } else if (value instanceof Instant instant) {
            return instant.atOffset(ZoneOffset.UTC);
        } else if (value instanceof YearMonth month) {
            return month.atDay(1);
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(SqlValues::of).toList();
        } else if (value instanceof Map<?, ?> named) {
            Map<Object, @Nullable Object> converted = new HashMap<>();
            named.forEach((name, item) -> converted.put(name, of(item)));
            return converted;
        } else if (value instanceof Object[] items) {
            return array(items);
        }
        return value;
    }

    private static Object array(Object[] items) {
        Class<?> type = items.getClass().getComponentType();
        if (type == Object.class) {
            return Arrays.stream(items).map(SqlValues::of).toArray();
        }
        String sqlType = type == LocalDate.class || type == YearMonth.class
                ? "date"
                : type == Instant.class
                        ? "timestamptz"
                        : type == Money.class || type == BigDecimal.class || type == Exact.class
                                ? "numeric"
                                : type.isEnum() ? "text" : null;
        return sqlType == null
                ? items
                : new SqlArrayValue(
                        sqlType, Arrays.stream(items).map(SqlValues::of).toArray());
    }
}
