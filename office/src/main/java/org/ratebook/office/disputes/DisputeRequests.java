package org.ratebook.office.disputes;

import java.time.LocalDate;

/** The small requests that the pages and the API share. */
public final class DisputeRequests {
    private DisputeRequests() {}

    public record Hearing(LocalDate heard) {}

    /** An approval, by its place in the round's list, with the minute or memo that gave it. */
    public record Approved(int position, LocalDate date, String authority) {}

    public record Day(LocalDate date) {}
}
