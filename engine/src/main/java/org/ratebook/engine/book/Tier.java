package org.ratebook.engine.book;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.SuppliedNames;

/**
 * One block of a tiered charge.
 *
 * @param upTo where it ends, counted from zero; only the last tier has no end. It may use the period's
 *     quantities and {@code days}, as in {@code min(3000, 200 * kw)}
 */
public record Tier(
        @Nullable String name,
        @SuppliedNames("days") @Nullable Dated<Formula> upTo,
        Dated<Formula> price) {
    /** Limits that are formulas are compared when a bill is rated, since only then do they have a value. */
    void checkPlace(@Nullable Tier below, boolean isLast, BookFindings findings) {
        if (upTo == null) {
            if (!isLast) {
                findings.add(this, "tiers are out of order: only the last may have no 'up-to'", "Give it a limit.");
            }
            return;
        }
        if (isLast) {
            findings.add(this, "use above the last tier would have no price", "Leave 'up-to' off the last tier.");
        }
        Dated<Formula> floor = below == null || below.upTo == null ? Dated.always(Formula.parse("0")) : below.upTo;
        Stream.concat(upTo.versions().keySet().stream(), floor.versions().keySet().stream())
                .filter(date -> upTo.on(date)
                        .constant()
                        .flatMap(limit -> floor.on(date).constant().map(lower -> limit.compareTo(lower) <= 0))
                        .orElse(false))
                .findFirst()
                .ifPresent(date -> findings.add(
                        this,
                        "tiers are out of order: " + upTo.on(date) + " is not above " + floor.on(date),
                        "List tiers from the lowest, each 'up-to' counted from zero."));
    }
}
