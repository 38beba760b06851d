package org.ratebook.office.billing;

import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * A paragraph that a {@link BillListener} puts on one bill. It is stored with the bill.
 *
 * @param amountAsked what the bill asks for in place of the balance, such as a budget amount; null to leave that alone
 * @param sooner a sentence on any part that must be paid before the bill's due date, printed beside the amount
 */
public record BillNote(
        long billId,
        String heading,
        String text,
        @Nullable Money amountAsked,
        @Nullable String sooner) {

    public BillNote(long billId, String heading, String text, @Nullable Money amountAsked) {
        this(billId, heading, text, amountAsked, null);
    }
}
