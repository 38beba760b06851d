package org.ratebook.office.plans;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.Money;

/**
 * More time to pay some charges.
 *
 * @param charges their ledger keys
 * @param amount what was unpaid of them when it was granted
 * @param until the last day to pay
 */
public record PaymentExtension(
        long id,
        @JsonIgnore long accountId,
        List<String> charges,
        Money amount,
        LocalDate grantedOn,
        LocalDate until,
        String reason,
        String grantedBy,
        String clause) {
    public boolean runsOn(LocalDate day) {
        return !day.isBefore(grantedOn) && !day.isAfter(until);
    }
}
