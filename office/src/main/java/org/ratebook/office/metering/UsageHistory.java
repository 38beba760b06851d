package org.ratebook.office.metering;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** What each service used in its billed periods, and in those that were brought from the old system. */
public interface UsageHistory {

    /** The last {@code count} periods that ended by a day, oldest first. */
    default List<PastUsage> latest(long serviceId, LocalDate through, int count) {
        return latest(new long[] {serviceId}, through, count).getOrDefault(serviceId, List.of());
    }

    /** The same for many services at once; one with no history is left out. */
    Map<Long, List<PastUsage>> latest(long[] serviceIds, LocalDate through, int count);
}
