package org.ratebook.formats.book;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

/** Detects characters from word processors, such as curly quotes and no-break spaces, that YAML would misread. */
final class Typography {
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\u200b\\u2060&&[^\\t\\n\\r]]|(?<!\\A)\\ufeff");
    private static final Pattern TAB_INDENT = Pattern.compile(" *\t");

    /** Curly quotes, dashes and bullets, where a value or a list's item begins. */
    private static final String MARKS = "[\\u2018\\u2019\\u201c-\\u201e\\u2013\\u2014\\u2022\\u2212]";

    private static final Pattern LEADING_MARK = Pattern.compile("(" + MARKS + ")");
    private static final Pattern MARK_IN_LINE = Pattern.compile("(?:^|[:,\\[{-]) *+(" + MARKS + ")");

    private Typography() {}

    /** Replaces no-break spaces with ordinary ones, keeping every offset. Refuses invisible characters. */
    static String plain(String file, String text) {
        Matcher invisible = INVISIBLE.matcher(text);
        if (invisible.find()) {
            throw new Refusal(Problem.at(
                    file,
                    text.substring(0, invisible.end()).lines().count(),
                    String.format(Locale.ROOT, "the line holds the invisible character U+%04X", (int)
                            invisible.group().charAt(0)),
                    "Delete the line and type it again."));
        }
        return SPACE.matcher(text).replaceAll(" ");
    }

    /** Explains a YAML syntax error that is caused by a tab or a word processor's character. */
    static Optional<Problem> inLine(YamlNode.Place place, String line) {
        if (TAB_INDENT.matcher(line).lookingAt()) {
            return Optional.of(
                    new Problem(place.toString(), "the line is indented with a tab", "Indent with spaces only."));
        }
        Matcher mark = MARK_IN_LINE.matcher(line);
        return mark.find() ? Optional.of(problem(place, mark)) : Optional.empty();
    }

    /** YAML would take a curly quote as part of the text, and so a name in curly quotes as another name. */
    static void checkUnquoted(YamlNode.Place place, String text) {
        Matcher mark = LEADING_MARK.matcher(text);
        if (mark.lookingAt()) {
            throw new Refusal(problem(place, mark));
        }
    }

    private static Problem problem(YamlNode.Place place, Matcher mark) {
        return new Problem(
                place.toString(),
                mark.group(1) + " is a word processor's quote, dash or bullet, which means nothing in YAML",
                "Type \", ' or - in its place, in a plain text editor.");
    }
}
