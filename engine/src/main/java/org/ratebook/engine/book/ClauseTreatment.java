package org.ratebook.engine.book;

import java.util.List;

/** How one clause of the tariff is implemented. The first key of each kind summarizes the clause. */
public sealed interface ClauseTreatment {

    /**
     * A clause that the book or the office computes or enforces.
     *
     * @param by the parts of the book that carry it out, each a path of keys such as {@code terms.fees.collection}
     * @param at the office pages that carry it out
     * @param examples names of worked examples; those of a rule, schedule or the like in {@code by} need not be listed
     * @param tests the program's own tests, each {@code Class} or {@code Class.method}
     */
    record Computed(String computed, List<String> by, List<String> at, List<String> examples, List<String> tests)
            implements ClauseTreatment {}

    /**
     * A clause that leaves a matter to staff.
     *
     * @param at the office pages on which they record it; left out, an account's page of decisions
     */
    record Decision(String decision, List<String> at) implements ClauseTreatment {}

    /** A clause with nothing to compute or record. */
    record Text(String text) implements ClauseTreatment {}

    /** A clause that could be computed and is not. */
    record Open(String open) implements ClauseTreatment {}
}
