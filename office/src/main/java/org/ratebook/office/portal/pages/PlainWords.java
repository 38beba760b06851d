package org.ratebook.office.portal.pages;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.engine.book.Book;
import org.ratebook.office.platform.web.Show;
import org.springframework.util.StringUtils;

/** Rewrites the engine's calculation steps, which use a book's own names and ISO dates, in a customer's words. */
public final class PlainWords {
    static final Pattern NAME = Pattern.compile("(?<![\\w.-])[a-z][a-z0-9.-]*[a-z0-9](?![\\w-])");

    private static final Pattern DATE = Pattern.compile("\\b\\d{4}-\\d{2}-\\d{2}\\b");

    private final Map<String, String> labels = new HashMap<>();

    PlainWords(Book book) {
        book.vocabulary().inputs().forEach((name, input) -> labels.put(name, input.label()));
        book.quantities().forEach((name, quantity) -> labels.put(name, quantity.label()));
        book.values().forEach((name, value) -> labels.put(name, value.label()));
        book.rules().forEach((name, rule) -> labels.put(name, rule.label()));
    }

    /** A name that is also an ordinary word is replaced only where it is the subject, at the start. */
    public String step(String step) {
        String named = NAME.matcher(step).replaceAll(match -> {
            String name = match.group();
            String label = labels.get(name);
            boolean subject = match.start() == 0;
            return Matcher.quoteReplacement(
                    label == null
                            ? name
                            : subject ? label : name.matches("[a-z]+") ? name : name.replaceAll("[.-]", " "));
        });
        String dated = DATE.matcher(named).replaceAll(match -> Show.date(LocalDate.parse(match.group())));
        return StringUtils.capitalize(dated.replace(" * ", " × ").replace(" / ", " ÷ "));
    }
}
