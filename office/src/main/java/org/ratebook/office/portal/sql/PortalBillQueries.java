package org.ratebook.office.portal.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** What the portal looks up among standing bills. */
@Component
public record PortalBillQueries(SqlClient jdbc) {
    public Optional<Long> billCovering(long serviceId, LocalDate day) {
        return jdbc.find(Long.class, """
                select bill_id from billing_standing_period where service_id = ? and from_date <= ? and to_date > ?""", serviceId, day, day);
    }

    /** The residential account with the most bills, and the non-residential one. */
    public List<Long> mostBilledAccounts() {
        return jdbc.list(Long.class, """
                    select distinct on (account_class = 'residential') account_id from billing_standing_bill
                    group by account_id, account_class order by account_class = 'residential', count(*) desc, sum(total) desc, account_id""");
    }
}
