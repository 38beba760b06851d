package org.ratebook.engine.decision;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.calendar.OfficeTerms;
import org.ratebook.engine.terms.RequiredStatement;

/** Required wording with its placeholders filled. It is unescaped plain text, and may include a customer's name. */
public record Paragraph(@Nullable String heading, String text, String clause) {

    private static final DateTimeFormatter SPELLED = DateTimeFormatter.ofPattern("MMMM d, uuuu", Locale.US);

    /** Fills statements. {@code utility} and {@code contact} come from the book unless they are among the blanks. */
    public static List<Paragraph> of(Book book, List<RequiredStatement> statements, Map<String, String> blanks) {
        Map<String, String> all = new HashMap<>(Map.of("utility", book.utility(), "contact", contact(book)));
        all.putAll(blanks);
        return statements.stream()
                .map(statement -> new Paragraph(
                        statement.heading(),
                        statement.text().fill(blank -> Objects.requireNonNull(all.get(blank), blank)),
                        statement.clause()))
                .toList();
    }

    /** A date as it is written for a customer. */
    public static String spell(LocalDate day) {
        return SPELLED.format(day);
    }

    private static String contact(Book book) {
        OfficeTerms office = book.terms().office();
        String known = office == null
                ? ""
                : Stream.of(office.phone(), office.address())
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(" or "));
        return known.isEmpty() ? "our office" : known;
    }
}
