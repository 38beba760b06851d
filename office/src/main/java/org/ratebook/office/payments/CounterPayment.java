package org.ratebook.office.payments;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * What a cashier types.
 *
 * @param reference made when the form is shown, so that sending the form twice takes one payment
 */
public record CounterPayment(
        String reference,
        Money amount,
        PaymentMethod method,
        LocalDate date,
        @Nullable Money tendered,
        @Nullable String memo) {}
