package org.ratebook.office.payments;

import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * Where a payment came in.
 *
 * @param memo a check number or a processor's authorization, printed on the receipt
 * @param tendered the cash handed over, when change was given
 */
public record PaymentSource(
        Source source,
        @Nullable String memo,
        @Nullable Long drawerId,
        @Nullable Money tendered) {

    /** Only at the counter is the payer present to be refused. Money from other sources has already arrived. */
    public enum Source {
        COUNTER,
        FILE,
        API,
        OFFICE
    }

    public static PaymentSource of(Source source, @Nullable String memo) {
        return new PaymentSource(source, memo, null, null);
    }
}
