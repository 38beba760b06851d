package org.ratebook.office.supply;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * A request for money from a fund.
 *
 * @param requester which of the book's kinds of requester is asking
 * @param available the most that the fund could give on the day that the request was received
 * @param decidedOn the day that the written decision was mailed
 */
public record FundRequest(
        long id,
        String book,
        LocalDate receivedOn,
        String requester,
        String name,
        String project,
        String timeFrame,
        Money amount,
        Money available,
        Stage stage,
        Money granted,
        Money paid,
        @Nullable LocalDate decidedOn,
        @Nullable String decision,
        @Nullable LocalDate appealBy,
        @Nullable LocalDate appealedOn,
        @Nullable String appeal,
        @Nullable LocalDate heardOn,
        @Nullable String ruling) {

    /** A request is closed when it is withdrawn or its project needs no more. */
    public enum Stage {
        RECEIVED,
        DECIDED,
        APPEALED,
        FINAL,
        CLOSED
    }

    /** A written request as received. */
    public record Received(
            LocalDate date, String requester, String name, String project, String timeFrame, Money amount) {}

    /**
     * A decision or a ruling on appeal.
     *
     * @param amount zero to refuse
     * @param findingsMade whether every finding that the book requires for a grant was made
     */
    public record Decided(LocalDate date, Money amount, boolean findingsMade, String reason) {}

    /** A written appeal. */
    public record Appealed(LocalDate date, String reason) {}

    /** A payment out of a grant. Repeating it with the same reference pays nothing more. */
    public record Paid(String reference, LocalDate date, Money amount) {}

    /** The most that may be granted. */
    public Money limit() {
        return amount.min(available);
    }

    /** Whether the request was granted less than its limit, and the time to appeal has not run out. */
    public boolean appealable(LocalDate day) {
        return stage == Stage.DECIDED && granted.compareTo(limit()) < 0 && appealBy != null && !day.isAfter(appealBy);
    }

    /** What may still be paid out. */
    public Money unpaid() {
        return stage == Stage.CLOSED ? Money.ZERO : granted.minus(paid);
    }

    /** The amount reserved for this request, which later requests cannot be granted. */
    Money claim(LocalDate day) {
        return stage == Stage.RECEIVED || stage == Stage.APPEALED || appealable(day) ? limit().minus(paid) : unpaid();
    }
}
