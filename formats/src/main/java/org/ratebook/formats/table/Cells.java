package org.ratebook.formats.table;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Cleans a cell's text on reading, and escapes it on writing. */
final class Cells {
    private static final String FORMULA_STARTS = "=+-@\t\r";
    private static final int QUOTED_CHARACTERS = 60;
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\u200b\\u200e\\u200f\\ufeff&&[^\\t\\n]]");
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");

    private Cells() {}

    /** Trims, drops what cannot be seen, joins accents to their letters, and unwraps Excel's {@code ="00123"}. */
    static String clean(String raw) {
        String text = isPlain(raw) ? raw.trim() : normalised(raw);
        if (text.length() < 2) {
            return text;
        }
        if (text.charAt(0) == '=' && text.length() > 2 && text.charAt(1) == '"' && text.endsWith("\"")) {
            return text.substring(2, text.length() - 1);
        }
        return text.charAt(0) == '\'' && looksLikeFormula(text) ? text.substring(1) : text;
    }

    /** Prefixes an apostrophe to text that a spreadsheet would run as a formula; {@link #clean} removes it. */
    static String escapeFormula(String text) {
        return looksLikeFormula(text) ? "'" + text : text;
    }

    /** A cell as a message shows it: in quotes, on one line, and cut short. */
    static String quoted(String text) {
        String shown = text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
        return '"' + shown.replace('\n', ' ') + '"';
    }

    /** Full-width digits and letters as their ordinary forms. */
    static String folded(String text) {
        return isPlain(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    private static boolean looksLikeFormula(String text) {
        int first = 0;
        while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
            first++;
        }
        return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
    }

    private static String normalised(String raw) {
        String visible = INVISIBLE.matcher(raw).replaceAll("");
        return Normalizer.normalize(SPACE.matcher(visible).replaceAll(" "), Normalizer.Form.NFC)
                .trim();
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
