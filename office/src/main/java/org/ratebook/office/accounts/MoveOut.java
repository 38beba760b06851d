package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request to stop a service.
 *
 * @param date the day of the final read, which is the first day not billed
 * @param noticeOn when the customer gave notice, if they are to be held to the notice period of the book
 * @param readings the final reads; the closing bill waits for those that are left out
 * @param forwardingAddress becomes the account's mailing address
 */
public record MoveOut(
        LocalDate date,
        @Nullable LocalDate noticeOn,
        List<MeterReading> readings,
        @Nullable String forwardingAddress) {}
