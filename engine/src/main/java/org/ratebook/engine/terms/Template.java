package org.ratebook.engine.terms;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Wording with blanks, such as {@code Pay by {due}.} A blank's text is never read as a template in its turn. */
public record Template(String text) {

    private static final Pattern BLANK = Pattern.compile("\\{([a-z-]+)}");

    /** Takes wording as written. */
    public static Template parse(String text) {
        return new Template(text.strip());
    }

    /** The names of the blanks, in order. */
    List<String> blanks() {
        return BLANK.matcher(text).results().map(blank -> blank.group(1)).toList();
    }

    /** The wording with each blank filled. */
    public String fill(Function<String, String> texts) {
        return BLANK.matcher(text).replaceAll(blank -> Matcher.quoteReplacement(texts.apply(blank.group(1))));
    }

    @Override
    public String toString() {
        return text;
    }
}
