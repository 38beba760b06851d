package org.ratebook.office.demo;

import java.time.LocalDate;
import org.ratebook.office.collections.CloseOfDay;
import org.ratebook.office.platform.demo.DemoStep;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Closes each day of the town's history, after the day's other business. */
@Component
@Order(800)
record DemoCloseOfDay(CloseOfDay closeOfDay) implements DemoStep {

    @Override
    public void onDay(LocalDate day, LocalDate today) {
        closeOfDay.through(day, Progress.NONE);
    }
}
