package org.ratebook.office.demo;

import java.time.LocalDate;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.platform.demo.DemoStep;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Runs each cycle's bills, except the last to be read. */
@Component
@Order(300)
record DemoBilling(BillRuns runs) implements DemoStep {

    @Override
    public void onDay(LocalDate day, LocalDate today) {
        LocalDate read = day.minusDays(DemoCycles.DAYS_TO_BILL);
        if (DemoCycles.isReadDay(read)
                && !read.isBefore(DemoCycles.start(today).plusMonths(1))
                && read.isBefore(DemoCycles.waiting(today))) {
            runs.issue(new BillRunRequest(day, read.getDayOfMonth()), Progress.NONE);
        }
    }
}
