package org.ratebook.engine.formula;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Exact;

/** The arguments of one call, each evaluated lazily and checked against the type that the operation needs. */
record Arguments(List<Expression> expressions, Evaluation evaluation) {
    int size() {
        return expressions.size();
    }

    Object value(int index) {
        return evaluation.of(expressions.get(index));
    }

    List<Object> all() {
        return expressions.stream().map(evaluation::of).toList();
    }

    Exact number(int index) {
        return as(Exact.class, value(index));
    }

    long whole(int index) {
        return number(index).toPlaces(0, RoundingMode.UNNECESSARY).longValueExact();
    }

    boolean test(int index) {
        return as(Boolean.class, value(index));
    }

    LocalDate date(int index) {
        return as(LocalDate.class, value(index));
    }

    boolean given() {
        return evaluation.isGiven(((Expression.Name) expressions.get(0)).name());
    }

    /** Equality. Comparing values of different types is an error, unless one is {@code none}. */
    boolean same(int first, int second) {
        Object left = value(first);
        Object right = value(second);
        return left.equals(
                left instanceof NoneValue || right instanceof NoneValue ? right : as(left.getClass(), right));
    }

    int order() {
        return compare(value(0), value(1));
    }

    static int compare(Object left, Object right) {
        return left instanceof LocalDate date
                ? date.compareTo(as(LocalDate.class, right))
                : as(Exact.class, left).compareTo(as(Exact.class, right));
    }

    static <T> T as(Class<T> type, Object value) {
        if (!type.isInstance(value)) {
            String wanted = Map.of(Exact.class, "a number", LocalDate.class, "a date", Boolean.class, "true or false")
                    .getOrDefault(type, "text");
            throw new Mismatch(wanted + " is needed where it has '" + value + "'");
        }
        return type.cast(value);
    }

    /** A value of the wrong type, reported with the formula that it arose in. */
    static final class Mismatch extends RuntimeException {
        private static final long serialVersionUID = 1;

        Mismatch(String message) {
            super(message);
        }
    }
}
