package org.ratebook.office.platform;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import org.ratebook.engine.Refusal;

/** Enum constants as text: {@code LATE_CHARGE} is stored and sent as "late-charge", and shown as "Late charge". */
public final class Words {
    private Words() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String label(Enum<?> constant) {
        return label(of(constant));
    }

    /** Turns a kebab-case or camelCase name into words with a capital. */
    public static String label(String name) {
        String words = name.replaceAll("(?<=[a-z])(?=[A-Z])|[-_.]", " ").toLowerCase(Locale.ROOT);
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /**
     * Ignores case, and takes a space or an underscore for a hyphen.
     *
     * @throws Refusal listing the choices, if the text is none of them
     */
    public static <E extends Enum<E>> E parse(Class<E> type, String text) {
        return type.cast(constant(type, text));
    }

    static Enum<?> constant(Class<?> type, String text) {
        String name = text.strip().toUpperCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
        Enum<?>[] constants = (Enum<?>[]) type.getEnumConstants();
        for (Enum<?> constant : constants) {
            if (constant.name().equals(name)) {
                return constant;
            }
        }
        throw new Refusal(
                "\"" + text + "\" is not one of the choices.",
                Arrays.stream(constants).map(Words::of).collect(joining(", ", "Use one of: ", ".")));
    }

    /** "1 bill", "1,200 bills": for nouns whose plural adds an s. */
    public static String count(long count, String noun) {
        return String.format(Locale.US, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
