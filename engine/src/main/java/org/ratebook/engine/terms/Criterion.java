package org.ratebook.engine.terms;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.formula.Formula;

/**
 * A test that an application or a project meets or fails, such as a limit on the size of a motor.
 *
 * @param says what is required, in words that read the same whether it is met or not
 * @param holds true when it is met; naming a rule here lets worked examples prove it
 * @param when the cases to which it applies; all, when left out
 * @param waivedBy who may allow an application that fails it; left out, nobody
 */
public record Criterion(
        String says,
        Formula holds,
        @Nullable Formula when,
        @Nullable String waivedBy,
        String clause) {
    /** Its formulas, whose inputs are the questions to ask. */
    public Stream<Formula> formulas() {
        return Stream.concat(Stream.ofNullable(when), Stream.of(holds));
    }
}
