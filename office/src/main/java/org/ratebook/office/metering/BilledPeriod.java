package org.ratebook.office.metering;

import java.util.List;

/** A period that has been billed, and the new figures of the earlier ones that it trued up. */
public record BilledPeriod(long serviceId, PastUsage period, List<PastUsage> revised) {}
