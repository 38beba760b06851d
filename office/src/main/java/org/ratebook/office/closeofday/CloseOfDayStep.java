package org.ratebook.office.closeofday;

import java.time.LocalDate;
import org.ratebook.office.platform.tasks.FaultIsolation;

/**
 * A bean that does one part of closing a day. Steps run in {@code @Order}, for each open day in turn, before that day's
 * late charges and notices.
 */
public interface CloseOfDayStep {

    /** What it does, such as "Return deposits". The exception queue stores this name. */
    String name();

    /**
     * Does all that has fallen due by this day. It is called outside any transaction, so that it can commit in chunks,
     * and again for the same day after a crash or when the day is closed twice. A day with nothing to do should cost
     * one indexed query.
     *
     * @param batch through which all work on accounts goes, so that one that fails is set aside
     * @return how many things it did
     */
    long close(LocalDate day, FaultIsolation.Batch batch);

    default long run(LocalDate day, FaultIsolation isolation) {
        return isolation.run(name(), day, batch -> close(day, batch));
    }
}
