package org.ratebook.office.metering;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.ServiceDetails;

/**
 * What a service has to bill.
 *
 * @param periods consecutive, oldest first; empty when none has ended
 * @param hold why the period after these cannot be billed although it is due
 */
public record UnbilledUsage(
        ServiceDetails details,
        List<UsagePeriod> periods,
        @Nullable BillingHold hold) {}
