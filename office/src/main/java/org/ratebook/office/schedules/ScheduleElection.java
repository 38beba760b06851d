package org.ratebook.office.schedules;

import java.time.LocalDate;
import java.util.Map;

/**
 * A customer's request for another schedule, or for an optional provision of their own.
 *
 * @param inputs those that change; the service keeps the rest
 * @param newSchedule whether the change is to or from a new or revised schedule
 * @param operationsChanged whether staff accept that the customer's operations justify it
 */
public record ScheduleElection(
        String schedule,
        LocalDate date,
        Map<String, String> inputs,
        boolean inWriting,
        boolean newSchedule,
        boolean operationsChanged) {}
