package org.ratebook.engine.terms;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a book passes on the cost of supply, shares out a shortage, and sets receipts aside. */
public record SupplyTerms(
        Map<String, WorksheetTerms> worksheets,
        @Nullable CurtailmentTerms curtailment,
        @Nullable FundTerms fund) {

    /** The terms of a book that declares none. */
    public static final SupplyTerms NONE = new SupplyTerms(Map.of(), null, null);
}
