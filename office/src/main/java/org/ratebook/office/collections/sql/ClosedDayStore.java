package org.ratebook.office.collections.sql;

import java.time.LocalDate;
import java.util.Optional;
import org.ratebook.office.platform.database.Locks;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Which days have been closed. */
@Component
public class ClosedDayStore {

    private final JdbcClient jdbc;
    private final Locks locks;

    ClosedDayStore(JdbcClient jdbc, Locks locks) {
        this.jdbc = jdbc;
        this.locks = locks;
    }

    public Optional<LocalDate> closedThrough() {
        return jdbc.sql("select day from business_day where closed order by day desc limit 1")
                .query(LocalDate.class)
                .optional();
    }

    /** Empty until there is a bill. */
    public Optional<LocalDate> firstOpen() {
        return closedThrough()
                .map(day -> day.plusDays(1))
                .or(() -> jdbc.sql("select presented from billing_bill order by presented limit 1")
                        .query(LocalDate.class)
                        .optional());
    }

    /** The day given, or the latest that a close has reached if that is later. */
    public LocalDate knownOn(LocalDate day) {
        return jdbc.sql("select greatest(max(day), ?) from business_day")
                .param(day)
                .query(LocalDate.class)
                .single();
    }

    /** Waits for postings under way; the ledger's trigger takes care of any that come after. */
    @Transactional
    public void begin(LocalDate day) {
        locks.hold("business day");
        jdbc.sql("insert into business_day (day) values (?) on conflict do nothing")
                .param(day)
                .update();
    }

    public void close(LocalDate day) {
        jdbc.sql("update business_day set closed = true where day = ?")
                .param(day)
                .update();
    }
}
