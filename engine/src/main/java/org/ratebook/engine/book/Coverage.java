package org.ratebook.engine.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;

/** A book's index of its tariff: how each clause is implemented, in the order of the text. */
public record Coverage(List<Entry> entries) {
    /** Where a decision that has no page of its own is recorded. */
    public static final String DECISIONS_PAGE = "/accounts/{number}/decisions";

    /** The kinds of {@link ClauseTreatment}. */
    public enum Status {
        COMPUTED,
        DECISION,
        TEXT,
        OPEN
    }

    /**
     * One clause, with the lists of {@link ClauseTreatment.Computed}, which are empty where they do not apply.
     *
     * @param examples the worked examples that the index names, and those of the book parts that it refers to
     */
    public record Entry(
            String clause,
            Status status,
            String says,
            List<String> by,
            List<String> at,
            List<String> examples,
            List<String> tests) {}

    /** The index of a book; it has no entries if the book gives none. */
    public static Coverage of(Book book) {
        return new Coverage(book.coverage().entrySet().stream()
                .map(clause -> entry(book, clause.getKey(), clause.getValue()))
                .toList());
    }

    public List<Entry> with(Status status) {
        return entries.stream().filter(entry -> entry.status() == status).toList();
    }

    /** Each broken reference into the book, and each computed clause with no implementation, or no example or test. */
    public static List<BookCheck.Finding> mistakes(Book book) {
        List<BookCheck.Finding> found = new ArrayList<>();
        List<String> examples = book.examples().stream().map(Example::name).toList();
        book.coverage().forEach((clause, treatment) -> {
            if (treatment instanceof ClauseTreatment.Computed computed) {
                int before = found.size();
                computed.by().forEach(path -> follow(book, path, found));
                computed.examples().stream()
                        .filter(name -> !examples.contains(name))
                        .forEach(name -> found.add(
                                mistake(name, "there is no example '" + name + "'", Names.suggest(name, examples))));
                if (computed.by().isEmpty() && computed.at().isEmpty()) {
                    found.add(mistake(clause, "nothing is said to compute " + clause, "Add 'by:' or 'at:'."));
                } else if (found.size() == before
                        && computed.tests().isEmpty()
                        && examplesOf(book, computed).isEmpty()) {
                    found.add(mistake(clause, "nothing proves " + clause, "Work an example, or name a test."));
                }
            }
        });
        return found;
    }

    private static void follow(Book book, String path, List<BookCheck.Finding> found) {
        try {
            BookPath.follow(book, path);
        } catch (Refusal refusal) {
            refusal.problems().forEach(problem -> found.add(mistake(path, problem.cause(), problem.remedy())));
        }
    }

    private static BookCheck.Finding mistake(String subject, String cause, String remedy) {
        return new BookCheck.Finding(subject, cause, remedy, null);
    }

    private static Entry entry(Book book, String clause, ClauseTreatment treatment) {
        if (treatment instanceof ClauseTreatment.Computed computed) {
            return new Entry(
                    clause,
                    Status.COMPUTED,
                    computed.computed(),
                    computed.by(),
                    computed.at(),
                    examplesOf(book, computed),
                    computed.tests());
        } else if (treatment instanceof ClauseTreatment.Decision decision) {
            List<String> at = decision.at().isEmpty() ? List.of(DECISIONS_PAGE) : decision.at();
            return new Entry(clause, Status.DECISION, decision.decision(), List.of(), at, List.of(), List.of());
        } else if (treatment instanceof ClauseTreatment.Text text) {
            return bare(clause, Status.TEXT, text.text());
        }
        return bare(clause, Status.OPEN, ((ClauseTreatment.Open) treatment).open());
    }

    private static Entry bare(String clause, Status status, String says) {
        return new Entry(clause, status, says, List.of(), List.of(), List.of(), List.of());
    }

    private static List<String> examplesOf(Book book, ClauseTreatment.Computed computed) {
        Stream<String> implied = book.examples().stream()
                .filter(example -> computed.by().stream().anyMatch(path -> isAbout(example, path)))
                .map(Example::name);
        return Stream.concat(computed.examples().stream(), implied).distinct().toList();
    }

    /** An example's first key gives its subject: {@code rule: deposit} is about {@code rules.deposit}. */
    private static boolean isAbout(Example example, String path) {
        Map.Entry<String, Object> subject =
                BookPath.partsOf(example).entrySet().iterator().next();
        return ("." + path).endsWith("." + subject.getKey() + "s." + subject.getValue());
    }
}
