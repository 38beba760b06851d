package org.ratebook.office.metering;

/** An earlier period as it was billed on an estimate, and with its share of the use that a later read proved. */
public record RevisedPeriod(UsagePeriod billed, UsagePeriod revised) {}
