package org.ratebook.office.autopay;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * One entry of a debit file.
 *
 * @param reversal why its payment was reversed, if it was
 */
public record Debit(
        long fileId,
        String trace,
        String account,
        String holder,
        long billId,
        long paymentId,
        LocalDate date,
        Money amount,
        @Nullable String reversal) {}
