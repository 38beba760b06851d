package org.ratebook.office.platform.web;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.ratebook.office.platform.Words;

/** A choice in a list, or a tab, whose value is then its address. */
public record Option(String value, String label) {
    public static <E extends Enum<E>> List<Option> of(Class<E> type) {
        return of(List.of(type.getEnumConstants()), Words::of, Words::label);
    }

    public static <T> List<Option> of(Collection<T> items, Function<T, ?> value, Function<T, String> label) {
        return items.stream()
                .map(item -> new Option(Show.input(value.apply(item)), label.apply(item)))
                .toList();
    }

    /** Choices that are their own labels. */
    public static List<Option> of(Collection<?> values) {
        return values.stream()
                .map(value -> new Option(Show.input(value), Show.text(value)))
                .toList();
    }
}
