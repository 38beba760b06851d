package org.ratebook.office.platform;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Parses text from a form, a URL or a JSON field, so that all three accept the same spellings. */
public final class TypedText {
    /** Commas count only as thousands separators, so "12,50" is refused and never read as 1250. */
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?((\\d{1,15}|[1-9]\\d{0,2}(,\\d{3}){1,4})(\\.\\d{0,34})?|\\.\\d{1,34})");

    private record Reader(String what, String example, Function<String, Object> read) {}

    private static final Map<Class<?>, Reader> READERS = Map.of(
            Money.class, new Reader("an amount in dollars and cents", "125.50", TypedText::money),
            BigDecimal.class, new Reader("a number", "1250.5", TypedText::decimal),
            Exact.class, new Reader("a number", "1250.5", text -> Exact.of(decimal(text))),
            Long.class, new Reader("a whole number", "12", text -> decimal(text).longValueExact()),
            Integer.class,
                    new Reader("a whole number", "12", text -> decimal(text).intValueExact()),
            Boolean.class, new Reader("true or false", "true", TypedText::flag),
            LocalDate.class, new Reader("a date", "2024-03-31", TypedText::date),
            YearMonth.class, new Reader("a month", "2024-03", text -> YearMonth.from(date(text + "-01"))),
            LocalTime.class, new Reader("a time of day", "14:30", LocalTime::parse),
            LocalDateTime.class, new Reader("a date and time", "2024-03-31T14:30", LocalDateTime::parse));

    private TypedText() {}

    public static boolean reads(Class<?> type) {
        return type == String.class
                || type.isEnum()
                || READERS.containsKey(ClassUtils.resolvePrimitiveIfNecessary(type));
    }

    /**
     * Reads one of the types that {@link #reads} accepts.
     *
     * @throws Refusal saying what was expected
     */
    public static Object read(Class<?> type, String text) {
        if (text.indexOf('\0') >= 0) {
            throw new Refusal("The text holds a null character.", "Remove it.");
        }
        if (type == String.class) {
            return text;
        }
        if (type.isEnum()) {
            return Words.constant(type, text);
        }
        Reader reader = requireNonNull(READERS.get(ClassUtils.resolvePrimitiveIfNecessary(type)), type::getName);
        try {
            return reader.read().apply(text.strip());
        } catch (IllegalArgumentException | ArithmeticException | DateTimeException unreadable) {
            throw new Refusal(
                    "\"%s\" is not %s.".formatted(StringUtils.truncate(text, 40), reader.what()),
                    "Write it like " + reader.example() + ".");
        }
    }

    private static BigDecimal decimal(String text) {
        if (!DECIMAL.matcher(text).matches()) {
            throw new IllegalArgumentException(text);
        }
        return new BigDecimal(text.replace(",", ""));
    }

    private static Money money(String text) {
        return Money.of(decimal(text.replaceFirst("^(-?)\\$", "$1")));
    }

    private static boolean flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes" -> true;
            case "false", "off", "no" -> false;
            default -> throw new IllegalArgumentException(text);
        };
    }

    /** A browser sends the year 24 when someone types only two digits. */
    private static LocalDate date(String text) {
        LocalDate date = LocalDate.parse(text);
        if (date.getYear() < 1900 || date.getYear() > 2999) {
            throw new IllegalArgumentException(text);
        }
        return date;
    }
}
