package org.ratebook.engine.credit;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * An account's existing deposit, with the facts that affect whether another can be required.
 *
 * @param demand the name of the book's rule that required it; empty for a first deposit
 * @param marksAfter it was based only on credit marks after this day; null if on the whole record
 * @param secured whether it has ever been given in full
 * @param endedOn null while it is proposed, due or held
 */
public record RequestedDeposit(
        String book,
        String demand,
        Stage stage,
        Money amount,
        LocalDate requiredOn,
        @Nullable LocalDate marksAfter,
        boolean secured,
        @Nullable LocalDate endedOn) {

    public enum Stage {
        /** Staff have yet to ask for it or waive it. */
        PROPOSED,
        DUE,
        HELD,
        RETURNED,
        /** Waived, covered by what was held already, or used on the closing bill. */
        SETTLED,
        /** Its cause no longer holds, so its credit marks can count toward another deposit. */
        WITHDRAWN
    }

    boolean isOpen() {
        return stage == Stage.PROPOSED || stage == Stage.DUE;
    }

    boolean isLive() {
        return stage == Stage.DUE || stage == Stage.HELD;
    }
}
