package org.ratebook.formats.book;

import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.formula.Input;

/** The types that a book writes as one piece of text, and how each is read. */
final class Scalars {
    private static final Pattern SPAN = Pattern.compile("(\\d{1,4}) (day|week|month|year)s?");

    private static final Map<Class<?>, Function<String, Object>> KNOWN = Map.ofEntries(
            Map.entry(String.class, text -> text),
            Map.entry(int.class, Scalars::whole),
            Map.entry(Integer.class, Scalars::whole),
            Map.entry(boolean.class, Input::truth),
            Map.entry(Boolean.class, Input::truth),
            Map.entry(BigDecimal.class, Exact::decimal),
            Map.entry(Money.class, Money::of),
            Map.entry(LocalDate.class, Input::date),
            Map.entry(LocalDateTime.class, timed(LocalDateTime::parse, "a date and time", "2025-01-31T16:00")),
            Map.entry(LocalTime.class, timed(LocalTime::parse, "a time of day", "16:00")),
            Map.entry(ZoneId.class, timed(ZoneId::of, "a time zone", "America/Los_Angeles")),
            Map.entry(Period.class, Scalars::span));

    private Scalars() {}

    /** The reader of a type: a known one, an enum, or any class with a static {@code parse(String)}. */
    static Optional<Function<String, Object>> readerOf(Class<?> type) {
        if (KNOWN.containsKey(type)) {
            return Optional.of(KNOWN.get(type));
        }
        if (type.isEnum()) {
            return Optional.of(text -> constant(type, text));
        }
        return Arrays.stream(type.getDeclaredMethods())
                .filter(method -> method.getName().equals("parse")
                        && Modifier.isStatic(method.getModifiers())
                        && Arrays.equals(method.getParameterTypes(), new Class<?>[] {String.class}))
                .findFirst()
                .map(parse -> text -> TypeShape.reflect(parse, () -> parse.invoke(null, text)));
    }

    static List<String> choices(Class<?> enumType) {
        return Arrays.stream(enumType.getEnumConstants())
                .map(constant -> Names.kebab(((Enum<?>) constant).name()))
                .toList();
    }

    private static Object constant(Class<?> type, String text) {
        int index = choices(type).indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new Refusal("'" + text + "' is not a choice here", Names.suggest(text, choices(type)));
        }
        return type.getEnumConstants()[index];
    }

    private static Integer whole(String text) {
        if (!text.matches("-?\\d{1,9}")) {
            throw new Refusal("'" + text + "' is not a whole number", "Write digits only.");
        }
        return Integer.valueOf(text);
    }

    private static Period span(String text) {
        Matcher span = SPAN.matcher(text);
        if (!span.matches()) {
            throw new Refusal(
                    "'" + text + "' is not a length of time", "Write it like '19 days', '6 months' or '3 years'.");
        }
        return Period.parse("P" + span.group(1) + span.group(2).charAt(0));
    }

    private static Function<String, Object> timed(Function<String, Object> parse, String kind, String example) {
        return text -> {
            try {
                return parse.apply(text);
            } catch (DateTimeException malformed) {
                throw new Refusal("'" + text + "' is not " + kind, "Write it like " + example + ".");
            }
        };
    }
}
