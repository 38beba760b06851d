package org.ratebook.office.platform.settings;

import java.time.ZoneId;
import java.util.List;
import java.util.regex.Pattern;
import org.ratebook.office.platform.OfficeProfile;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** The settings for the office's name, address and time zone. */
@Component
public class OfficeSettings implements OfficeProfile {
    static final String GROUP = "Office";

    public static final Setting NAME =
            Setting.text("office.name", GROUP, "Name", "Shown on pages, bills and e-mail.", "Utility billing office");
    public static final Setting ADDRESS =
            Setting.lines("office.address", GROUP, "Address", "Where customers send payments and letters.", "");
    public static final Setting PHONE = Setting.text("office.phone", GROUP, "Telephone", "", "");
    public static final Setting EMAIL = Setting.text(
                    "office.email", GROUP, "E-mail address", "Mail to customers comes from this address.", "")
            .accepting(Pattern.compile("[^@\\s]+@[^@\\s]+").asMatchPredicate(), "Write it like billing@example.gov.");
    static final Setting ZONE = Setting.text(
                    "office.zone", GROUP, "Time zone", "Decides when the office's day changes.", "America/Los_Angeles")
            .accepting(zone -> ZoneId.getAvailableZoneIds().contains(zone), "Name a zone like America/Chicago.");
    public static final Setting PUBLIC_URL = Setting.text(
                    "office.public-url", GROUP, "Web address", "Where customers reach this server; used in links.", "")
            .accepting(
                    Pattern.compile("https?://\\S+").asMatchPredicate(), "Write it like https://billing.example.gov.");

    private final Settings settings;

    OfficeSettings(Settings settings) {
        this.settings = settings;
    }

    @Bean
    static SettingGroup officeSettingGroup() {
        return new SettingGroup(List.of(NAME, ADDRESS, PHONE, EMAIL, ZONE, PUBLIC_URL));
    }

    @Override
    public String name() {
        return settings.text(NAME);
    }

    @Override
    public ZoneId zone() {
        return ZoneId.of(settings.text(ZONE));
    }
}
