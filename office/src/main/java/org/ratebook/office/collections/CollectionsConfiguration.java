package org.ratebook.office.collections;

import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.office.collections.sql.BadDebtStore;
import org.ratebook.office.collections.sql.ClosedDayStore;
import org.ratebook.office.collections.sql.NoticeStore;
import org.ratebook.office.collections.sql.WorklistQueries;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.files.Exporter;
import org.ratebook.office.platform.settings.Setting;
import org.ratebook.office.platform.settings.SettingGroup;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.platform.tasks.RecurringJob;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Collections' settings, work counts, nightly job and exports. */
@Configuration
public class CollectionsConfiguration {

    public static final Setting NIGHTLY = Setting.flag(
            "collections.nightly",
            "Collections",
            "Close each day automatically",
            "The server closes the day in its small hours, so that its notices go in that morning's mail."
                    + " More than a month of open days waits for you to close it.",
            true);

    public static final Setting TRANSLATIONS = Setting.lines(
            "collections.tenant-translations",
            "Collections",
            "Translations of the tenants' notice",
            "Printed on each notice that the law wants in other languages.",
            "");

    /** Avoids the hour that daylight saving time skips or repeats. */
    private static final int CLOSING_HOUR = 3;

    @Bean
    SettingGroup collectionsSettings() {
        return new SettingGroup(List.of(NIGHTLY, TRANSLATIONS));
    }

    @Bean
    RecurringJob nightlyClose(CloseOfDay closeOfDay, ClosedDayStore days, OfficeClock clock, Settings settings) {
        return RecurringJob.of("close-of-day", Duration.ofMinutes(15), () -> {
            LocalDate today = clock.today();
            if (days.firstOpen()
                            .filter(first -> closesAutomatically(first, today))
                            .isPresent()
                    && settings.flag(NIGHTLY)
                    && clock.now().atZone(clock.zone()).getHour() == CLOSING_HOUR) {
                closeOfDay.through(today, Progress.NONE);
            }
        });
    }

    /**
     * An office more than a month behind is still having its history entered, or was restored from an old backup.
     * Closing those days automatically would send notices for bills whose payments are yet to come.
     */
    static boolean closesAutomatically(LocalDate firstOpen, LocalDate today) {
        return !firstOpen.isAfter(today) && !firstOpen.isBefore(today.minusMonths(1));
    }

    @Bean
    WorkSource collectionsWork(WorklistQueries worklists, ClosedDayStore days) {
        return today -> {
            long behind = days.firstOpen()
                    .map(first -> Math.max(0, ChronoUnit.DAYS.between(first, today)))
                    .orElse(0L);
            List<WorkItem> items = new ArrayList<>(worklists.waiting(today));
            items.add(new WorkItem(behind, "Days not closed", "/close-of-day", Tone.WARNING, Permission.RUN_BILLS));
            return items;
        };
    }

    @Bean
    Exporter noticesExporter() {
        return Exporter.query(
                "notices",
                "Every notice that stands, with the first day for a shut-off that it named.",
                NoticeStore.EXPORT);
    }

    @Bean
    Exporter referralsExporter() {
        return Exporter.query(
                "referrals",
                "The debts that are with a collection agency, and what is left of each.",
                BadDebtStore.EXPORT);
    }
}
