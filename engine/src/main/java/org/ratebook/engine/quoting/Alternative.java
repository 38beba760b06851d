package org.ratebook.engine.quoting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.RuleContext;

/**
 * One alternative basis on which a project could be built, with its quote.
 *
 * @param quote null if it cannot be worked out from what is known
 * @param lacks the missing inputs, if there is no quote
 * @param failed the tests that rule it out, even if it lacks answers to others
 */
public record Alternative(
        String work, String name, @Nullable Quote quote, List<String> lacks, List<Quote.TestResult> failed) {

    /** Quotes every alternative in a group from the same inputs. */
    public static List<Alternative> among(RuleContext context, @Nullable String choice) {
        return context.book().construction().basesOf(choice).stream()
                .map(id -> of(context, id))
                .toList();
    }

    private static Alternative of(RuleContext context, String id) {
        String name = context.book().construction().kind(id).name();
        Quoter quoter = new Quoter(context, id);
        try {
            return new Alternative(id, name, quoter.quote(), List.of(), quoter.failed());
        } catch (Refusal refusal) {
            return new Alternative(
                    id,
                    name,
                    null,
                    refusal.problems().stream().map(Problem::cause).toList(),
                    quoter.failed());
        }
    }
}
