package org.ratebook.office.portal.files;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.platform.mail.Mail;
import org.ratebook.office.platform.mail.Outbox;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.OfficeSettings;
import org.ratebook.office.platform.settings.Settings;
import org.springframework.stereotype.Component;

/**
 * The portal's messages. Their links come from the office's settings, never from a request, whose host can be forged.
 */
@Component
public record PortalMail(Outbox outbox, Settings settings) {

    /** Empty until the office has set its web address. */
    public Optional<String> link(String path) {
        String home = settings.text(OfficeSettings.PUBLIC_URL).replaceAll("/+$", "");
        return home.isEmpty() ? Optional.empty() : Optional.of(home + path);
    }

    /** Does nothing without an address. */
    public void send(@Nullable String to, String subject, String text) {
        if (to != null) {
            Letterhead office = Letterhead.from(settings);
            String signed = (text + "\n\n" + office.name() + "\n" + office.contact()).strip();
            outbox.send(new Mail("portal:" + Secrets.random(12), to, subject, signed, List.of()));
        }
    }
}
