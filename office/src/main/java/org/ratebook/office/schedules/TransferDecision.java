package org.ratebook.office.schedules;

import java.time.LocalDate;
import java.util.Map;

/**
 * Staff's decision on a transfer that the eligibility check proposed.
 *
 * @param since it governs each period that begins on or after this day
 * @param inputs those that change; the service keeps the rest
 */
public record TransferDecision(String schedule, LocalDate since, Map<String, String> inputs) {}
