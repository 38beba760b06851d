package org.ratebook.engine.credit;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * A deposit that an account has been asked for, as far as it bears on a new demand.
 *
 * @param demand the book's name for what called for it; empty for a first deposit
 * @param marksAfter only the marks after this day called for it; null if the whole record did
 * @param secured whether it has ever been given in full
 * @param endedOn null while it is proposed, due or held
 */
public record AskedDeposit(
        String book,
        String demand,
        Stage stage,
        Money amount,
        LocalDate requiredOn,
        @Nullable LocalDate marksAfter,
        boolean secured,
        @Nullable LocalDate endedOn) {

    /** Where a deposit is in its life. */
    public enum Stage {
        /** Staff have yet to ask for it or waive it. */
        PROPOSED,
        DUE,
        HELD,
        RETURNED,
        /** Waived, covered by what was held already, or used on the closing bill. */
        SETTLED,
        /** Its cause has gone, so it answers no marks. */
        WITHDRAWN
    }

    boolean isOpen() {
        return stage == Stage.PROPOSED || stage == Stage.DUE;
    }

    boolean isLive() {
        return stage == Stage.DUE || stage == Stage.HELD;
    }
}
