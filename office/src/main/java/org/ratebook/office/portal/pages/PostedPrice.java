package org.ratebook.office.portal.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.PrintedPrice;
import org.ratebook.engine.book.Schedule;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.formula.ValueSpec;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.tariffs.Edition;

/**
 * A price in force on some day, in words for the public.
 *
 * @param terms what it is charged on, and when
 */
public record PostedPrice(String name, String price, String terms, String clause) {

    /** A price of zero is left out, as it is from a bill. */
    static List<PostedPrice> of(Edition edition, Schedule schedule, LocalDate day) {
        Book book = edition.book();
        Scope scope = book.scope(Map.of(), edition.values(), day);
        List<PostedPrice> posted = new ArrayList<>();
        for (PrintedPrice row : PrintedPrice.of(book, schedule)) {
            Formula formula = row.price().on(day);
            Optional<Exact> number = known(scope, formula);
            if (number.isEmpty() || number.get().signum() != 0) {
                boolean percent = row.per().startsWith("percent");
                String price = number.map(
                                found -> percent ? Show.number(found) + "%" : Show.price(found.toBigDecimal()))
                        .orElse(book.values().keySet().containsAll(formula.names()) ? "Not set yet" : "Varies");
                String terms = percent ? row.per().replaceFirst("percent", "of other charges") : "per " + row.per();
                posted.add(new PostedPrice(row.name(), price, inWords(terms, book, scope), row.clause()));
            }
        }
        return posted;
    }

    /** Puts figures and labels in place of the book's names. */
    private static String inWords(String terms, Book book, Scope scope) {
        String named = PlainWords.NAME.matcher(terms).replaceAll(match -> {
            String name = match.group();
            Input input = book.inputs().get(name);
            ValueSpec value = book.values().get(name);
            String words = input != null
                    ? quoted(input.label())
                    : value != null
                            ? known(scope, Formula.parse(name))
                                    .map(Show::number)
                                    .orElse(quoted(value.label()))
                            : name;
            return Matcher.quoteReplacement(words);
        });
        return named.replace(", if not ", ", unless ")
                .replace(">=", "is at least")
                .replace("<=", "is at most")
                .replace("==", "is");
    }

    private static String quoted(String label) {
        return "“" + label + "”";
    }

    private static Optional<Exact> known(Scope scope, Formula formula) {
        try {
            return Optional.of(scope.number(formula));
        } catch (Refusal needsMore) {
            return Optional.empty();
        }
    }
}
