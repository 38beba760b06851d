package org.ratebook.office.platform.database;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HexFormat;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.springframework.util.ObjectUtils;

/** One row of a {@link Copy}, filled column by column. */
public final class CopyRow {
    private final StringBuilder text;
    private boolean started;

    CopyRow(StringBuilder text) {
        this.text = text;
    }

    public CopyRow add(long value) {
        separate();
        text.append(value);
        return this;
    }

    /** Takes what a statement's parameter may be. A collection or an array goes to an array column. */
    public CopyRow add(@Nullable Object value) {
        separate();
        if (value == null) {
            text.append("\\N");
        } else if (value instanceof byte[] bytes) {
            HexFormat.of().formatHex(text.append("\\\\x"), bytes);
        } else {
            escape(literal(value));
        }
        return this;
    }

    void end() {
        text.append('\n');
        started = false;
    }

    private void separate() {
        if (started) {
            text.append('\t');
        }
        started = true;
    }

    private static String literal(Object value) {
        if (value instanceof String string) {
            return string;
        } else if (value instanceof Money || value instanceof LocalDate) {
            return value.toString();
        } else if (value instanceof Collection<?> items) {
            return array(items.toArray());
        } else if (value.getClass().isArray()) {
            return array(ObjectUtils.toObjectArray(value));
        }
        Object plain = SqlValues.of(value);
        return plain instanceof BigDecimal decimal ? decimal.toPlainString() : String.valueOf(plain);
    }

    private static String array(@Nullable Object[] items) {
        var array = new StringJoiner(",", "{", "}");
        for (Object item : items) {
            array.add(
                    item == null
                            ? "NULL"
                            : '"' + literal(item).replace("\\", "\\\\").replace("\"", "\\\"") + '"');
        }
        return array.toString();
    }

    private void escape(String value) {
        int plain = 0;
        while (plain < value.length() && value.charAt(plain) >= ' ' && value.charAt(plain) != '\\') {
            plain++;
        }
        // Appending a whole string is a bulk copy; appending a range copies character by character.
        text.append(value.substring(0, plain));
        for (int index = plain; index < value.length(); index++) {
            char character = value.charAt(index);
            switch (character) {
                case '\\' -> text.append("\\\\");
                case '\t' -> text.append("\\t");
                case '\n' -> text.append("\\n");
                case '\r' -> text.append("\\r");
                default -> text.append(character);
            }
        }
    }
}
