package org.ratebook.office.demo;

import java.util.Properties;
import org.ratebook.office.platform.settings.OfficeSettings;
import org.ratebook.office.platform.settings.Settings;

/** Names and addresses by number. The lists have different prime lengths, so their pairings take long to repeat. */
final class InventedNames {
    private final Properties parts = DemoResources.properties("names.properties");

    void nameTheOffice(Settings settings) {
        settings.set(OfficeSettings.NAME, parts.getProperty("office"));
        settings.set(OfficeSettings.ADDRESS, mailingAddress(parts.getProperty("office-address")));
        settings.set(OfficeSettings.PHONE, parts.getProperty("office-phone"));
    }

    String person(int number) {
        return pick("given", number) + " " + pick("family", number);
    }

    String business(int number) {
        return pick("family", number) + " " + pick("trade", number);
    }

    String address(int number) {
        return (100 + number * 7) + " " + pick("street", number);
    }

    String mailingAddress(String address) {
        return address + "\n" + parts.getProperty("town");
    }

    private String pick(String list, int number) {
        String[] choices = parts.getProperty(list).split(",\\s*", -1);
        return choices[number % choices.length];
    }
}
