package org.ratebook.office.demo;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.MoveOut;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.platform.demo.DemoStep;
import org.ratebook.office.schedules.ScheduleChanges;
import org.ratebook.office.schedules.ScheduleElection;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** One business elects another schedule, and one shuts for some days and resumes. Close of day makes the transfers. */
@Component
@Order(90)
record DemoSchedules(FeaturedAccounts featured, ScheduleChanges changes, Moves moves) implements DemoStep {
    private static final int DAYS_SHUT = 8;

    @Override
    public void onDay(LocalDate day, LocalDate today) {
        if (day.equals(today.minusMonths(3))) {
            changes.elect(
                    featured.service("elects").id(),
                    new ScheduleElection(featured.line("elects", "schedule"), day, Map.of(), true, false, false),
                    day);
        }
        DemoService site = featured.site("resumes");
        LocalDate shut = today.minusMonths(4).withDayOfMonth(site.cycle).plusDays(4);
        if (day.equals(shut)) {
            moves.moveOut(
                    featured.service("resumes").id(),
                    new MoveOut(day, null, List.of(MeterReading.of(site.meter, site.readingOn(day))), null));
        } else if (day.equals(shut.plusDays(DAYS_SHUT))) {
            moves.moveIn(site.account, site.moveIn(day, MeterReading.of(site.meter, site.readingOn(site.readOn()))));
        }
    }
}
