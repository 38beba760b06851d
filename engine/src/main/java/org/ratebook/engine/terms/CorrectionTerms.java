package org.ratebook.engine.terms;

import java.math.BigDecimal;
import java.time.Period;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.calendar.TimeLimit;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.SuppliedNames;

/**
 * Checking meters and correcting bills. How far back a correction reaches is the book's rule {@code adjust-from}.
 *
 * @param repayment the first entry that applies gives the time to pay an undercharge
 */
public record CorrectionTerms(
        @Nullable MeterCheck meterTest,
        @Nullable MeterCheck reread,
        @Nullable NewMeter newMeter,
        List<Repayment> repayment,
        @Nullable UnauthorizedUse unauthorizedUse) {

    /**
     * A test or re-read that a customer asks for.
     *
     * @param notice the notice to which the utility is entitled
     * @param within the time that the utility has to do it
     * @param inAdvance whether the fee is paid first and given back, rather than billed afterwards
     * @param freeWhen the findings that cancel the fee
     */
    @SuppliedNames({"requested", "installed-on", "tested-before", "last-test", "last-test-accurate", "error-percent"})
    public record MeterCheck(
            @Nullable TimeLimit notice,
            @Nullable TimeLimit within,
            @Nullable ConditionalFee fee,
            boolean inAdvance,
            @Nullable Formula freeWhen,
            String clause) {}

    /**
     * The largest error with which a meter may be installed.
     *
     * @param alsoInService whether a meter in service with a larger error must also be removed
     */
    public record NewMeter(BigDecimal withinPercent, boolean alsoInService, String clause) {}

    /** Time to pay an undercharge, free of late charges. */
    @SuppliedNames({"undercharge"})
    public record Repayment(@Nullable Formula when, int months, String clause) {}

    /**
     * Billing for unauthorized use of energy. Its costs are the fees with the occasion {@code unauthorized-use}.
     *
     * @param backAtMost how far back it may be billed; without limit, when left out
     * @param apartAfter use older than this is shown apart on the bill
     * @param yearlyPercent simple interest from the day that it began
     */
    public record UnauthorizedUse(
            @Nullable Period backAtMost,
            @Nullable Period apartAfter,
            @Nullable Formula yearlyPercent,
            String clause) {}
}
