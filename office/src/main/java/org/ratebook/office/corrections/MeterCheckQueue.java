package org.ratebook.office.corrections;

import java.time.LocalDate;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** The meter checks that wait for staff. */
@Component
public record MeterCheckQueue(SqlClient jdbc) {
    private static final String PAGE = " limit :limit offset :offset";
    private static final String TO_CORRECT =
            "m.correctable and not exists (select from correction c where c.check_id = m.id)";

    /** Checks that are still to be done, and tests whose bills nobody has begun to correct. */
    public Paged<MeterCheck> waiting(Paging paging) {
        return paging.fetch(
                jdbc.sql(MeterCheck.SELECT + "where m.closed_on is null or " + TO_CORRECT
                        + " order by coalesce(m.closed_on, m.do_by, m.not_before), m.id" + PAGE),
                MeterCheck.class);
    }

    record Backlog(long open, long overdue, long toCorrect) {}

    Backlog backlog(LocalDate today) {
        return jdbc.one(Backlog.class, """
                select count(*) filter (where closed_on is null) as open, count(*) filter (where closed_on is null and do_by < ?) as overdue,
                       count(closed_on) as to_correct
                from meter_check m where m.closed_on is null or\s""" + TO_CORRECT, today);
    }
}
