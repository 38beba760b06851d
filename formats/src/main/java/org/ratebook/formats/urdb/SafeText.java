package org.ratebook.formats.urdb;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes a record's words safe to put in a book or a message. */
final class SafeText {
    private static final Pattern UNPRINTED = Pattern.compile("(?:[\\p{C}\\p{Z}\\s]|\\\\[rn])++");
    private static final int LONGEST = 4000;
    private static final int LONGEST_IN_MESSAGE = 160;

    private SafeText() {}

    /** One line with single spaces. Some records write line breaks as literal escape sequences. */
    static String plain(String text) {
        return UNPRINTED.matcher(cut(text, LONGEST)).replaceAll(" ").strip();
    }

    static String brief(String text) {
        return cut(plain(text), LONGEST_IN_MESSAGE);
    }

    static String capitalized(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Dollars as a tariff prints them, with cents at least. */
    static String dollars(BigDecimal amount) {
        return amount.setScale(Math.max(2, amount.stripTrailingZeros().scale())).toPlainString();
    }

    private static String cut(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest)) + "...";
    }
}
