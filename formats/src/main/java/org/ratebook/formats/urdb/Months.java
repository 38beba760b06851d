package org.ratebook.formats.urdb;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A set of months, which becomes a season. */
record Months(Set<Month> members) {
    /** Months that follow one another, perhaps over the new year. */
    private record Run(Month first, Month last) {}

    static Months where(Predicate<Month> test) {
        return new Months(Arrays.stream(Month.values()).filter(test).collect(Collectors.toUnmodifiableSet()));
    }

    /** Groups the months by a value, in order from January. */
    static <T> Map<T, Months> by(Function<Month, T> value) {
        Map<T, Months> groups = new LinkedHashMap<>();
        for (Month month : Month.values()) {
            groups.computeIfAbsent(
                    value.apply(month), key -> where(other -> value.apply(other).equals(key)));
        }
        return groups;
    }

    boolean isWholeYear() {
        return members.size() == Month.values().length;
    }

    /** "summer" or "winter" for a run of months with July or January but not both; otherwise the months by name. */
    String name() {
        boolean july = members.contains(Month.JULY);
        if (members.size() < 2 || runs().size() > 1 || july == members.contains(Month.JANUARY)) {
            return listed();
        }
        return july ? "summer" : "winter";
    }

    /** "March to May and October". */
    String listed() {
        return runs().stream()
                .map(run -> word(run.first()) + (run.first() == run.last() ? "" : " to " + word(run.last())))
                .collect(Collectors.joining(" and "));
    }

    /** The spans of days, as a season lists them. */
    List<String> dates() {
        return runs().stream()
                .map(run -> word(run.first()) + " 1 to " + word(run.last()) + " "
                        + run.last().maxLength())
                .toList();
    }

    static String word(Month month) {
        return month.getDisplayName(TextStyle.FULL, Locale.US);
    }

    private List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        for (Month first : Month.values()) {
            if (members.contains(first) && !members.contains(first.minus(1))) {
                Month last = first;
                while (members.contains(last.plus(1))) {
                    last = last.plus(1);
                }
                runs.add(new Run(first, last));
            }
        }
        return runs;
    }
}
