package org.ratebook.office.corrections;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.ledger.MoneyChecks;

/**
 * An error in a service's bills.
 *
 * @param since the day that it began, if known; unauthorized use needs it
 * @param until the day that it ended; left out, the day that the meter was taken out or else the day it was found
 * @param meter may be left out when the service has one meter
 * @param errorPercent how far out a fast, slow or tampered meter is, whatever its sign
 * @param dailyUse the estimate of what went unregistered each day, in the meter's unit
 * @param billing what a billing error got wrong
 * @param checkId the meter test that found it
 * @param costs answers to the book's questions about the costs of unauthorized use
 */
public record NewCorrection(
        ErrorCause cause,
        LocalDate found,
        @Nullable LocalDate since,
        @Nullable LocalDate until,
        @Nullable String meter,
        @Nullable BigDecimal errorPercent,
        @Nullable BigDecimal dailyUse,
        @Nullable Billing billing,
        boolean customerCaused,
        String reason,
        @Nullable Long checkId,
        Map<String, String> costs) {

    /**
     * How the periods should have been billed.
     *
     * @param schedule another schedule
     * @param presentTerms on the service's class, schedule and inputs as since corrected
     * @param presentValues by the book and rate factors as since corrected, still for each period's dates
     * @param useTimes the true use over the use billed, as when a multiplier was wrong
     */
    public record Billing(
            @Nullable String schedule,
            boolean presentTerms,
            boolean presentValues,
            @Nullable BigDecimal useTimes) {
        static final Billing UNCHANGED = new Billing(null, false, false, null);
    }

    public Billing billed() {
        return cause.ofBilling() && billing != null ? billing : Billing.UNCHANGED;
    }

    public boolean byCustomer() {
        return customerCaused || cause == ErrorCause.UNAUTHORIZED_USE;
    }

    public void validate(LocalDate today) {
        boolean scaled = cause == ErrorCause.FAST || cause == ErrorCause.SLOW;
        BigDecimal times = billed().useTimes();
        new MoneyChecks()
                .reason(reason)
                .require(
                        !found.isAfter(today),
                        "found",
                        found + " is in the future.",
                        "Give " + today + " or an earlier day.")
                .require(
                        until == null || !until.isAfter(cause.refunds() ? today : found),
                        "until",
                        cause.refunds()
                                ? until + " is in the future."
                                : "An undercharge is billed only up to the day that it was found.",
                        "Give an earlier day.")
                .require(
                        !scaled || errorPercent != null,
                        "errorPercent",
                        "The meter's error is not given.",
                        "Give it in percent.")
                .require(
                        cause != ErrorCause.STOPPED || dailyUse != null,
                        "dailyUse",
                        "A stopped meter's use must be estimated.",
                        "Give the use a day.")
                .require(
                        dailyUse == null || (dailyUse.signum() > 0 && !scaled && !cause.ofBilling()),
                        "dailyUse",
                        "An estimate of use is for a stopped meter or unauthorized use, and must be above zero.",
                        "Correct it, or leave it out.")
                .require(
                        cause != ErrorCause.UNAUTHORIZED_USE || since != null,
                        "since",
                        "Unauthorized use is billed from the day that it began.",
                        "Give that day.")
                .require(
                        cause != ErrorCause.UNAUTHORIZED_USE || (dailyUse == null) != (errorPercent == null),
                        "dailyUse",
                        "Unauthorized use is estimated in one way.",
                        "Give either the use a day or the percent that went unregistered.")
                .require(
                        !cause.ofBilling() || !billed().equals(Billing.UNCHANGED),
                        "",
                        "Nothing is said to have been wrong.",
                        "Choose the right schedule, terms or values, or give a factor for the use.")
                .require(
                        times == null || times.signum() >= 0,
                        "billing.useTimes",
                        "The factor is below zero.",
                        "Give the true use over the use billed.")
                .refuseIfAny();
    }
}
