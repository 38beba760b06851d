package org.ratebook.engine.terms;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.schema.BookFindings;

/** A paragraph that a bill, notice or receipt must carry. A utility may paste in the wording that it adopted. */
public record RequiredStatement(@Nullable String heading, Template text, String clause) {

    /** Reports each placeholder that the form cannot fill. {@code utility} and {@code contact} are always available. */
    static void checkBlanks(BookFindings findings, List<RequiredStatement> statements, String... blanksOfForm) {
        List<String> known = Stream.concat(Stream.of("utility", "contact"), Stream.of(blanksOfForm))
                .toList();
        for (RequiredStatement statement : statements) {
            statement.text().blanks().stream()
                    .filter(blank -> !known.contains(blank))
                    .forEach(blank -> findings.add(
                            statement, "this wording has no {" + blank + "} to use", Names.suggest(blank, known)));
        }
    }
}
