package org.ratebook.office.supply;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.web.Show;

/**
 * A period of short supply, in which customers must use less.
 *
 * @param lastDay null until further notice
 * @param available what all customers together may use in a day
 */
public record Curtailment(
        long id,
        String book,
        String reason,
        String directedBy,
        LocalDate startsOn,
        @Nullable LocalDate lastDay,
        BigDecimal available,
        String unit) {

    /**
     * A curtailment to declare.
     *
     * @param servedFirst the numbers of the accounts that are named for priority
     */
    public record Request(
            String book,
            String reason,
            LocalDate startsOn,
            @Nullable LocalDate lastDay,
            BigDecimal available,
            List<String> servedFirst) {}

    /** The totals for the services of one priority. Quantities are per day. */
    public record Priority(
            int rank,
            String priority,
            String clause,
            BigDecimal percent,
            long services,
            BigDecimal usual,
            BigDecimal allowed,
            long untold) {}

    /**
     * What one service may use in a day.
     *
     * @param usual the usual daily use; null before the service's first bill, when only the percentage is known
     */
    public record Share(
            long curtailmentId,
            long serviceId,
            String account,
            String name,
            String mailingAddress,
            String address,
            String priority,
            String clause,
            BigDecimal percent,
            @Nullable BigDecimal usual,
            @Nullable BigDecimal allowed,
            @Nullable LocalDate notifiedOn,
            @Nullable String notifiedBy,
            int violations) {

        /** Whether the service must use less. */
        public boolean cut() {
            return percent.compareTo(BigDecimal.valueOf(100)) < 0;
        }
    }

    /** The curtailment's dates, in words. */
    public String days() {
        return "From " + Show.date(startsOn)
                + (lastDay == null ? " until further notice" : " through " + Show.date(lastDay));
    }

    boolean covers(LocalDate day) {
        return !day.isBefore(startsOn) && (lastDay == null || !day.isAfter(lastDay));
    }
}
