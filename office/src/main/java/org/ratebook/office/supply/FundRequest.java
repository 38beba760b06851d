package org.ratebook.office.supply;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * A request for money from a fund.
 *
 * @param requester which kind of requester the book allows it as
 * @param available the most that the fund could give on the day that it was received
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

    static final String SELECT = """
            select r.*, (select coalesce(-sum(amount), 0) from fund_movement where request_id = r.id) as paid
            from fund_request r
            """;

    /** A request is closed when it is withdrawn or its project needs no more. */
    public enum Stage {
        RECEIVED,
        DECIDED,
        APPEALED,
        FINAL,
        CLOSED
    }

    /** A written request, as it came. */
    public record Received(
            LocalDate date, String requester, String name, String project, String timeFrame, Money amount) {}

    /**
     * A decision or a ruling on appeal.
     *
     * @param amount zero to refuse
     * @param findingsMade whether all that the book requires of a grant was found to be so
     */
    public record Decided(LocalDate date, Money amount, boolean findingsMade, String reason) {}

    /** A written appeal. */
    public record Appealed(LocalDate date, String reason) {}

    /** A payment out of a grant, which the caller's reference makes once. */
    public record Paid(String reference, LocalDate date, Money amount) {}

    /** The most that may be granted. */
    public Money limit() {
        return amount.min(available);
    }

    /** Whether a decision that gave less than it could have may still be appealed. */
    public boolean appealable(LocalDate day) {
        return stage == Stage.DECIDED && granted.compareTo(limit()) < 0 && appealBy != null && !day.isAfter(appealBy);
    }

    /** What may still be paid out. */
    public Money unpaid() {
        return stage == Stage.CLOSED ? Money.ZERO : granted.minus(paid);
    }

    /** What later requests must leave for this one. */
    Money claim(LocalDate day) {
        return stage == Stage.RECEIVED || stage == Stage.APPEALED || appealable(day) ? limit().minus(paid) : unpaid();
    }
}
