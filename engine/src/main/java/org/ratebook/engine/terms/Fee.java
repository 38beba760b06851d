package org.ratebook.engine.terms;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;

/**
 * A one-off charge from a book's tables.
 *
 * @param occasions the events that bring it on; a fee with none is charged by staff, or named by another term
 * @param when narrows those events, as to work after hours
 * @param mayCharge present where the tariff says "may": true to charge, false for a utility that chooses not to
 */
public record Fee(
        String label,
        Dated<Formula> amount,
        Set<Occasion> occasions,
        @Nullable Formula when,
        @Nullable Boolean mayCharge,
        String clause) {

    /** An event in the life of a service that can cost a fee. */
    public enum Occasion {
        ESTABLISHMENT,
        RECONNECTION,
        RETURNED_PAYMENT,
        COLLECTION_VISIT,
        UNAUTHORIZED_USE
    }
}
