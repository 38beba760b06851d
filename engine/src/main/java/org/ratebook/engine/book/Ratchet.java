package org.ratebook.engine.book;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.Default;
import org.ratebook.engine.schema.SelfChecking;

/**
 * A floor under a billing demand: a percentage of the highest demand measured, in any hour, in the months before.
 *
 * @param months how many months before the bill count
 * @param setIn the season whose peaks count; left out, all do. A month belongs to the season of its middle day
 */
public record Ratchet(
        BigDecimal percent,
        @Default("11") int months,
        @Nullable String setIn,
        String clause) implements SelfChecking {
    /** Five years, the longest that tariffs are known to look back. */
    public static final int MOST_MONTHS = 60;

    @Override
    public void check(BookFindings findings) {
        if (percent.signum() <= 0 || percent.compareTo(BigDecimal.valueOf(100)) > 0) {
            findings.add(this, "a ratchet cannot be " + percent + " percent", "Give a number above 0, up to 100.");
        }
        if (months < 1 || months > MOST_MONTHS) {
            findings.add(this, "a ratchet cannot look back " + months + " months", "Give 1 to " + MOST_MONTHS + ".");
        }
    }
}
