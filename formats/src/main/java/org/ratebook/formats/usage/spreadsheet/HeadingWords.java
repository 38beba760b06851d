package org.ratebook.formats.usage.spreadsheet;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.usage.Flow;

/** Headings and labels reduced to lower-case words, so that spelling and punctuation do not matter. */
public final class HeadingWords {
    private static final Pattern BREAK = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})|[^\\p{L}\\p{N}$%]+");
    private static final Predicate<String> NET = anyOf("net");
    private static final Predicate<String> REVERSE =
            anyOf("received|rec|rcvd|export(ed|s)?|generat(ion|ed)|gen|produc(tion|ed)|rev(erse)?|surplus|returned");
    private static final Predicate<String> FORWARD =
            anyOf("delivered|del|import(ed|s)?|consum(ption|ed)|forward|fwd|usage|used?");

    private HeadingWords() {}

    public static String of(String text) {
        String spaced =
                BREAK.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll(" ");
        return spaced.trim().toLowerCase(Locale.ROOT);
    }

    /** Tests words for a whole word or phrase among the alternatives of a regular expression. */
    public static Predicate<String> anyOf(String alternatives) {
        return Pattern.compile("(^| )(" + alternatives + ")( |$)").asPredicate();
    }

    /** Tests that the words are just one of the alternatives. */
    static Predicate<String> oneOf(String alternatives) {
        return Pattern.compile(alternatives).asMatchPredicate();
    }

    /** The direction that the words name, as the utility sees it; "usage received" is reverse. */
    static @Nullable Flow flow(String words) {
        if (NET.test(words)) {
            return Flow.NET;
        }
        if (REVERSE.test(words)) {
            return Flow.REVERSE;
        }
        return FORWARD.test(words) ? Flow.FORWARD : null;
    }
}
