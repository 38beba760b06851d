package org.ratebook.office.accounts;

import java.time.LocalDate;

/**
 * One meter taken out and another set on the same day. The period's usage is the sum of what each measured.
 *
 * @param removed the old meter and its last reading
 */
public record MeterExchange(LocalDate date, MeterReading removed, NewMeter set) {}
