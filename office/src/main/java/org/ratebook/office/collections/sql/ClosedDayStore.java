package org.ratebook.office.collections.sql;

import java.time.LocalDate;
import java.util.Optional;
import org.ratebook.office.platform.database.Locks;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Which days have been closed. */
@Component
public class ClosedDayStore {

    private final SqlClient jdbc;
    private final Locks locks;

    ClosedDayStore(SqlClient jdbc, Locks locks) {
        this.jdbc = jdbc;
        this.locks = locks;
    }

    public Optional<LocalDate> closedThrough() {
        return jdbc.find(LocalDate.class, "select day from business_day where closed order by day desc limit 1");
    }

    /** Empty until there is a bill. */
    public Optional<LocalDate> firstOpen() {
        return closedThrough()
                .map(day -> day.plusDays(1))
                .or(() -> jdbc.find(LocalDate.class, "select presented from billing_bill order by presented limit 1"));
    }

    /** The day given, or the latest that a close has reached if that is later. */
    public LocalDate knownOn(LocalDate day) {
        return jdbc.one(LocalDate.class, "select greatest(max(day), ?) from business_day", day);
    }

    /** Waits for postings under way. The ledger's trigger queues the accounts of any later postings. */
    @Transactional
    public void begin(LocalDate day) {
        locks.hold("business day");
        jdbc.update("insert into business_day (day) values (?) on conflict do nothing", day);
    }

    public void close(LocalDate day) {
        jdbc.update("update business_day set closed = true where day = ?", day);
    }
}
