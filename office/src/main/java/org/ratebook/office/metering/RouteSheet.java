package org.ratebook.office.metering;

import java.time.LocalDate;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.MeterRequirements;
import org.ratebook.office.platform.database.Paged;

/** Some of a cycle's meters in walking order, with what is known of each for a day's reading. */
public record RouteSheet(int cycle, LocalDate date, Paged<Stop> stops) {

    /**
     * One meter on a route.
     *
     * @param previous its last read before the sheet's day
     * @param entered its read of that day, once it is in
     */
    public record Stop(
            String account,
            String name,
            String address,
            MeterInstallation meter,
            MeterRequirements needs,
            @Nullable Read previous,
            @Nullable Read entered) {

        /** The further registers to read: those read last time, or all that the schedule takes if none was. */
        public Set<String> registers() {
            return previous == null || previous.registers().isEmpty()
                    ? needs.others().keySet()
                    : new TreeSet<>(previous.registers().keySet());
        }
    }
}
