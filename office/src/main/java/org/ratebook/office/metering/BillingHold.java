package org.ratebook.office.metering;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Why a period that is due cannot be billed.
 *
 * @param concern the reason to put in the review queue; null when it is there already, or is not a matter for review
 * @param day the day of the read, or the last day of a period that has gaps
 */
public record BillingHold(@Nullable ReviewReason concern, long meterId, LocalDate day, String reason) {}
