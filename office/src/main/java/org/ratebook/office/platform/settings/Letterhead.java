package org.ratebook.office.platform.settings;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;

/** The office's name and contact details, as printed on documents. A part that has not been set is empty. */
public record Letterhead(String name, String address, String phone, String email) {
    public static Letterhead from(Settings settings) {
        return new Letterhead(
                settings.text(OfficeSettings.NAME),
                settings.text(OfficeSettings.ADDRESS),
                settings.text(OfficeSettings.PHONE),
                settings.text(OfficeSettings.EMAIL));
    }

    /** The telephone number and e-mail address on one line. */
    public String contact() {
        return Stream.of(phone, email).filter(part -> !part.isEmpty()).collect(joining(" · "));
    }
}
