package org.ratebook.office.platform.tasks;

import java.time.Duration;

/**
 * Work that a server repeats, on one node at a time. After a crash it may run twice, so running twice must do no harm.
 */
public interface RecurringJob {
    /** Identifies the job's schedule in the database. */
    String name();

    /** The pause between the end of one run and the start of the next. */
    Duration every();

    void run();

    static RecurringJob of(String name, Duration every, Runnable work) {
        record Job(String name, Duration every, Runnable work) implements RecurringJob {
            @Override
            public void run() {
                work.run();
            }
        }
        return new Job(name, every, work);
    }
}
