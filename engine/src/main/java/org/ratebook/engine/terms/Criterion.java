package org.ratebook.engine.terms;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.Checked;

/**
 * A test that a case meets or fails, such as a limit on the size of a motor.
 *
 * @param says what is required, in words that read the same whether it is met or not
 * @param when the cases to which it applies; all, when left out
 * @param rule the book's rule that is true when it is met, so that worked examples can prove it
 * @param waivedBy who may allow a case that fails it; left out, nobody
 */
public record Criterion(
        String says,
        @Nullable Formula when,
        String rule,
        @Nullable String waivedBy,
        String clause) implements Checked {

    /** The formulas from which its questions come. */
    public Stream<Formula> formulas() {
        return Stream.concat(Stream.ofNullable(when), Stream.of(Formula.parse(rule)));
    }

    @Override
    public void check(BookFindings findings) {
        findings.rule(rule);
    }
}
