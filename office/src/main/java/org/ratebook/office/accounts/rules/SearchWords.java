package org.ratebook.office.accounts.rules;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reduces names and addresses to plain words, so that "munoz" finds Muñoz and "obrien" finds O'Brien. */
public final class SearchWords {
    private static final Pattern IGNORED = Pattern.compile("[\\p{M}'’]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final int LONGEST_WORD = 60;

    private SearchWords() {}

    public static List<String> of(String text) {
        String plain = IGNORED.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        return BETWEEN_WORDS
                .splitAsStream(plain.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty() && word.length() <= LONGEST_WORD)
                .toList();
    }

    /** The words with a space between them, which is also how PostgreSQL writes a {@code tsvector}. */
    public static String joined(String text) {
        return String.join(" ", of(text));
    }
}
