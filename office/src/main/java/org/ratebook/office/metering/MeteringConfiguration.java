package org.ratebook.office.metering;

import java.util.List;
import org.ratebook.office.metering.sql.ReviewStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.settings.Setting;
import org.ratebook.office.platform.settings.SettingGroup;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Metering's settings, and its counts on the home page. */
@Configuration
public class MeteringConfiguration {
    static final Setting TIMES_HIGH = Setting.number(
            "reads.times-high",
            "Meter reads",
            "High read",
            "A read is reviewed when a day's use is more than this many times the highest of the last 13 periods.",
            "4");
    static final Setting TIMES_LOW = Setting.number(
            "reads.times-low",
            "Meter reads",
            "Low read",
            "A read is reviewed when the lowest day's use of the last 13 periods is more than this many times its own.",
            "10");

    public static final Setting LOCAL_CMEP = Setting.flag(
            "reads.local-cmep",
            "Meter reads",
            "CMEP files are in local time",
            "The protocol says UTC, but some meter systems write the time on the wall.",
            false);
    public static final Setting UNNAMED_UNIT = Setting.text(
            "reads.unnamed-unit",
            "Meter reads",
            "Unit of interval files that name none",
            "Such as kWh or therms. Left blank, such a file is refused.",
            "");

    @Bean
    SettingGroup meteringSettings() {
        return new SettingGroup(List.of(LOCAL_CMEP, UNNAMED_UNIT, TIMES_HIGH, TIMES_LOW));
    }

    @Bean
    WorkSource readsToReview(ReviewStore queue) {
        return today -> List.of(new WorkItem(
                queue.countWaiting(), "Reads to review", "/reviews", Tone.WARNING, Permission.ENTER_READS));
    }
}
