package org.ratebook.office.corrections.rules;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.corrections.MeterCheck;
import org.ratebook.office.ledger.Ledger;
import org.springframework.stereotype.Component;

/** Charges the fee for a meter check, and gives it back when the result or staff say so. */
@Component
public record MeterCheckFees(Ledger ledger) {

    public MeterCheck.FeeState settle(MeterCheck check, LocalDate on, boolean free, @Nullable String waiver) {
        if (check.feeState() == MeterCheck.FeeState.NONE) {
            return MeterCheck.FeeState.NONE;
        }
        if (!free && waiver == null) {
            if (check.feeState() == MeterCheck.FeeState.QUOTED) {
                charge(check, on);
            }
            return MeterCheck.FeeState.CHARGED;
        }
        if (!free && !check.waivable()) {
            throw new Refusal(new Problem(
                    "waiver", "The book requires this fee (" + check.clause() + ").", "Leave the reason blank."));
        }
        ledger.find(check.key()).ifPresent(fee -> ledger.reverse(fee.id(), on, check.feeLabel() + " returned"));
        return free ? MeterCheck.FeeState.CANCELLED : MeterCheck.FeeState.WAIVED;
    }

    public void charge(MeterCheck check, LocalDate on) {
        ledger.fee(
                check.accountId(),
                check.serviceId(),
                on,
                check.fee(),
                Objects.requireNonNull(check.feeLabel()),
                check.clause(),
                check.key());
    }
}
