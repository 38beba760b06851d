package org.ratebook.engine.terms;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Wording with placeholders, such as {@code Pay by {due}.} Substituted text is never expanded again. */
public record Template(String text) {

    private static final Pattern BLANK = Pattern.compile("\\{([a-z-]+)}");

    public static Template parse(String text) {
        return new Template(text.strip());
    }

    /** The names of the blanks, in order. */
    List<String> blanks() {
        return BLANK.matcher(text).results().map(blank -> blank.group(1)).toList();
    }

    public String fill(Function<String, String> texts) {
        return BLANK.matcher(text).replaceAll(blank -> Matcher.quoteReplacement(texts.apply(blank.group(1))));
    }

    @Override
    public String toString() {
        return text;
    }
}
