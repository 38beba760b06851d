package org.ratebook.office.platform.settings;

import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.TypedText;

/**
 * Declares a setting. As a bean, it appears on the settings page under its group.
 *
 * @param check throws a {@link Refusal} for a value that will not do; it is not asked about a blank one
 */
public record Setting(
        String key, String group, String label, String help, Kind kind, String defaultValue, Consumer<String> check) {
    /** How the value is entered. */
    public enum Kind {
        TEXT("text"),
        LINES("textarea"),
        NUMBER("number"),
        FLAG("checkbox");

        private final String fieldType;

        Kind(String fieldType) {
            this.fieldType = fieldType;
        }

        public String fieldType() {
            return fieldType;
        }
    }

    public static Setting text(String key, String group, String label, String help, String defaultValue) {
        return new Setting(key, group, label, help, Kind.TEXT, defaultValue, value -> {});
    }

    /** Text of several lines. */
    public static Setting lines(String key, String group, String label, String help, String defaultValue) {
        return new Setting(key, group, label, help, Kind.LINES, defaultValue, value -> {});
    }

    /** Takes the default as a number or as its text. */
    public static Setting number(String key, String group, String label, String help, Object defaultValue) {
        return new Setting(key, group, label, help, Kind.NUMBER, defaultValue.toString(), value -> {});
    }

    public static Setting flag(String key, String group, String label, String help, boolean defaultValue) {
        return new Setting(key, group, label, help, Kind.FLAG, Boolean.toString(defaultValue), value -> {});
    }

    /** Adds a condition on the value, with the remedy to show when it fails. */
    public Setting accepting(Predicate<String> acceptable, String remedy) {
        return new Setting(key, group, label, help, kind, defaultValue, check.andThen(value -> {
            if (!acceptable.test(value)) {
                throw new Refusal("\"" + value + "\" will not do here.", remedy);
            }
        }));
    }

    /** The value as it is stored. A blank goes back to the default. */
    String normalize(String typed) {
        if (typed.isBlank()) {
            return defaultValue;
        }
        String value = switch (kind) {
            case TEXT, LINES -> typed.strip();
            case NUMBER -> ((BigDecimal) TypedText.read(BigDecimal.class, typed)).toPlainString();
            case FLAG -> TypedText.read(Boolean.class, typed).toString();
        };
        check.accept(value);
        return value;
    }
}
