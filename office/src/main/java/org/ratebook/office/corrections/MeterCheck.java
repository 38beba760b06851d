package org.ratebook.office.corrections;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.corrections.MeterCheckRules;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.web.Show;

/**
 * A test or re-read of a meter on a service.
 *
 * @param witness whom the customer wants present
 * @param notBefore the first day on which the utility can be required to do it
 * @param doBy the last day for it, where the book sets one
 * @param fee as quoted; zero when there is none
 * @param waivable whether the book says only that the fee may be charged
 * @param orderId its field order
 * @param finding null while it is open, and if it was cancelled
 * @param errorPercent above zero for a fast meter, below for a slow one
 * @param correctable whether the book has bills corrected for this result
 * @param correctionId the latest correction drafted from it
 */
public record MeterCheck(
        long id,
        @JsonIgnore long accountId,
        String account,
        String name,
        long serviceId,
        String meter,
        MeterCheckRules.Kind kind,
        boolean byCustomer,
        @Nullable String witness,
        LocalDate askedOn,
        LocalDate notBefore,
        @Nullable LocalDate doBy,
        String clause,
        Money fee,
        @Nullable String feeLabel,
        boolean waivable,
        FeeState feeState,
        @Nullable Long orderId,
        @Nullable LocalDate closedOn,
        @Nullable Finding finding,
        @Nullable BigDecimal errorPercent,
        @Nullable BigDecimal reading,
        boolean correctable,
        @Nullable String note,
        @Nullable Long correctionId) {

    /** What has become of the fee. */
    public enum FeeState {
        NONE,
        /** It will be charged unless the result cancels it. */
        QUOTED,
        CHARGED_IN_ADVANCE,
        CHARGED,
        /** Given back, or never charged, because of the result. */
        CANCELLED,
        WAIVED
    }

    /** How the meter, or its first reading, compared with the truth. */
    public enum Finding {
        RIGHT,
        TOO_HIGH,
        TOO_LOW
    }

    public String title() {
        return (kind == MeterCheckRules.Kind.TEST ? "Meter test " : "Re-read ") + id;
    }

    /** The fault that a test points to. */
    public ErrorCause cause() {
        if (errorPercent == null || errorPercent.signum() > 0) {
            return ErrorCause.FAST;
        }
        return errorPercent.compareTo(MeterCheckResult.STOPPED) <= 0 ? ErrorCause.STOPPED : ErrorCause.SLOW;
    }

    /** The result in a few words. */
    public String result() {
        if (finding == null) {
            return closedOn == null ? "Open" : "Cancelled";
        }
        if (errorPercent == null) {
            return "The first reading was " + Words.label(finding).toLowerCase(Locale.ROOT);
        }
        if (errorPercent.signum() == 0) {
            return "The meter is exact";
        }
        return cause() == ErrorCause.STOPPED
                ? "The meter has stopped"
                : "The meter is " + Show.number(errorPercent.abs()) + "% " + Words.of(cause());
    }

    public String key() {
        return "meter-check:" + id;
    }
}
