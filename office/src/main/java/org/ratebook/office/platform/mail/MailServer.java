package org.ratebook.office.platform.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import java.util.List;
import java.util.Properties;
import org.ratebook.office.platform.settings.OfficeSettings;
import org.ratebook.office.platform.settings.Setting;
import org.ratebook.office.platform.settings.SettingGroup;
import org.ratebook.office.platform.settings.Settings;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** The SMTP server that the settings name. Its password comes from the environment, so that no backup holds it. */
@Component
class MailServer {
    private static final String GROUP = "Mail server";
    private static final String PASSWORD_VARIABLE = "RATEBOOK_SMTP_PASSWORD";
    private static final String TIMEOUT_MILLISECONDS = "30000";

    static final Setting HOST =
            Setting.text("smtp.host", GROUP, "Host", "Mail waits in the outbox until this is set.", "");
    static final Setting PORT = Setting.number("smtp.port", GROUP, "Port", "", 587)
            .accepting(port -> port.matches("[1-9]\\d{0,4}") && Integer.parseInt(port) <= 65535, "Use 1 to 65535.");
    static final Setting ENCRYPTED = Setting.flag(
            "smtp.encrypted", GROUP, "Require encryption", "TLS on port 465, and STARTTLS on any other.", true);
    static final Setting USER = Setting.text(
            "smtp.user", GROUP, "User name", "The password is read from the variable " + PASSWORD_VARIABLE + ".", "");

    private final Settings settings;

    MailServer(Settings settings) {
        this.settings = settings;
    }

    @Bean
    static SettingGroup mailSettings() {
        return new SettingGroup(List.of(HOST, PORT, ENCRYPTED, USER));
    }

    boolean isSet() {
        return !settings.text(HOST).isEmpty()
                && !settings.text(OfficeSettings.EMAIL).isEmpty();
    }

    Transport connect() throws MessagingException {
        int port = settings.number(PORT).intValueExact();
        var properties = new Properties();
        if (settings.flag(ENCRYPTED)) {
            List<String> switches =
                    port == 465 ? List.of("ssl.enable") : List.of("starttls.enable", "starttls.required");
            switches.forEach(name -> properties.setProperty("mail.smtp." + name, "true"));
            properties.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        }
        for (String timeout : List.of("connectiontimeout", "timeout", "writetimeout")) {
            properties.setProperty("mail.smtp." + timeout, TIMEOUT_MILLISECONDS);
        }
        String user = settings.text(USER);
        Transport transport = Session.getInstance(properties).getTransport("smtp");
        transport.connect(
                settings.text(HOST),
                port,
                user.isEmpty() ? null : user,
                user.isEmpty() ? null : System.getenv(PASSWORD_VARIABLE));
        return transport;
    }
}
