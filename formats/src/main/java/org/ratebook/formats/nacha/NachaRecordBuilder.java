package org.ratebook.formats.nacha;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Builds one fixed-width NACHA record, field by field. */
final class NachaRecordBuilder {
    static final int RECORD = 94;

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern NOT_ASCII = Pattern.compile("[^!-~]+");

    /** Characters that Unicode normalization does not decompose to ASCII. */
    private static final Map<String, String> SPELLINGS = Map.of(
            "Æ", "AE", "Œ", "OE", "Ø", "O", "Ł", "L", "Đ", "D", "Ð", "D", "Þ", "TH", "’", "'", "ʻ", "'", "–", "-");

    private final StringBuilder line = new StringBuilder(RECORD);

    /** Capitals without accents: "José Muñoz" is "JOSE MUNOZ". Anything else that is not ASCII becomes a space. */
    static String ascii(String text) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toUpperCase(Locale.ROOT);
        for (Map.Entry<String, String> spelling : SPELLINGS.entrySet()) {
            plain = plain.replace(spelling.getKey(), spelling.getValue());
        }
        return NOT_ASCII.matcher(plain).replaceAll(" ").strip();
    }

    /** Text that is too long is cut. */
    NachaRecordBuilder text(String text, int width) {
        String plain = ascii(text);
        line.append(plain, 0, Math.min(width, plain.length()));
        return blank(Math.max(0, width - plain.length()));
    }

    NachaRecordBuilder rightAligned(String text, int width) {
        int length = Math.min(width, ascii(text).length());
        return blank(width - length).text(text, length);
    }

    /** A number is never cut. */
    NachaRecordBuilder number(long number, int width) {
        String digits = Long.toString(number);
        if (number < 0 || digits.length() > width) {
            throw new IllegalArgumentException(number + " does not fit in " + width + " digits");
        }
        line.append("0".repeat(width - digits.length())).append(digits);
        return this;
    }

    NachaRecordBuilder blank(int width) {
        line.append(" ".repeat(width));
        return this;
    }

    String record() {
        return blank(RECORD - line.length()).toString();
    }

    @Override
    public String toString() {
        return line.toString();
    }
}
