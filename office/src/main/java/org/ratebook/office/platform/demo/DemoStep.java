package org.ratebook.office.platform.demo;

import java.time.LocalDate;

/** An area's part in making the demo town, whose history is played day by day. Steps run in {@code @Order}. */
public interface DemoStep {
    /** Called once, before the first day. */
    default void setUp(LocalDate start, LocalDate today) {}

    /** Called for each day of the history, with the office's clock on that day. */
    default void onDay(LocalDate day, LocalDate today) {}
}
