package org.ratebook.office.disputes;

import java.time.LocalDate;

/** The small requests that the pages and the API share. */
final class Steps {
    private Steps() {}

    record Hearing(LocalDate heard) {}

    /** An approval, by its place in the round's list, with the minute or memo that gave it. */
    record Approved(int position, LocalDate date, String authority) {}

    record Day(LocalDate date) {}
}
