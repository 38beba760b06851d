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
        @Nullable String reversal) {
    static final String SELECT = """
            select d.file_id, d.trace, a.account, z.holder, d.bill_id, d.payment_id, p.date, d.amount, r.reason as reversal
            from debit d
            join debit_authorization z on z.id = d.authorization_id
            join accounts_account a using (account_id)
            join payments_payment p on p.id = d.payment_id
            left join payments_reversal r on r.payment_id = d.payment_id
            """;
}
