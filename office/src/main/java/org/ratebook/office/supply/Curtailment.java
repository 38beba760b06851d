package org.ratebook.office.supply;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.web.Show;

/**
 * A time of short supply.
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

    /** The services of one priority together. Quantities are for a day. */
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
     * @param usual null before its first bill, when only the percentage is known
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

        static final String SELECT = """
                select c.*, s.account, s.name, s.mailing_address, s.address, trunc(c.usual * c.percent / 100, 2) as allowed,
                    (select count(*) from curtailment_violation v where v.account_id = c.account_id) as violations
                from curtailment_share c join accounts_service_address s using (service_id)
                """;

        /** Whether the service must use less. */
        public boolean cut() {
            return percent.compareTo(BigDecimal.valueOf(100)) < 0;
        }
    }

    /** Its days in words. */
    public String days() {
        return "From " + Show.date(startsOn)
                + (lastDay == null ? " until further notice" : " through " + Show.date(lastDay));
    }

    boolean covers(LocalDate day) {
        return !day.isBefore(startsOn) && (lastDay == null || !day.isAfter(lastDay));
    }
}
