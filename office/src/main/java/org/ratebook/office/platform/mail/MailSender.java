package org.ratebook.office.platform.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.platform.tasks.RecurringJob;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/**
 * Empties the outbox. A message is sent at least once: if the process dies between sending it and recording that, it
 * goes again under the same Message-ID. While the server cannot be reached, messages wait without using up attempts.
 */
@Service
public record MailSender(
        SqlClient jdbc,
        JsonMapper json,
        OfficeClock clock,
        Settings settings,
        MailServer server,
        ObjectProvider<AttachmentSource> sources)
        implements RecurringJob {
    private static final Logger log = LoggerFactory.getLogger(MailSender.class);

    /** The pause doubles from five minutes, so the last attempt comes about 21 hours after the first. */
    private static final int ATTEMPTS = 9;

    private record Letter(
            long id, String key, String recipient, String subject, String body, String attachments, int attempts) {}

    @Override
    public String name() {
        return "outbox";
    }

    @Override
    public Duration every() {
        return Duration.ofSeconds(10);
    }

    /** Sends every message that is due. */
    @Override
    public void run() {
        boolean due = jdbc.one(
                Boolean.class,
                "select exists (select from outbox where state = 'waiting' and not_before <= ?)",
                clock.now());
        if (!due || !server.isSet()) {
            return;
        }
        Letterhead office = Letterhead.from(settings);
        try (Transport transport = server.connect()) {
            Optional<Letter> next = claim();
            while (next.isPresent() && deliver(next.get(), office, transport)) {
                next = claim();
            }
        } catch (MessagingException unreachable) {
            jdbc.sql("""
                    update outbox set error = :error
                    where state = 'waiting' and attempts = 0 and error is distinct from :error""")
                    .param("error", "The mail server cannot be reached: " + unreachable.getMessage())
                    .update();
        }
    }

    /** Schedules the next attempt before making this one, so that a crash needs no clean-up. */
    private Optional<Letter> claim() {
        return jdbc.sql("""
                update outbox set attempts = attempts + 1, not_before = :now::timestamptz + interval '5 minutes' * 2 ^ attempts
                where id = (select id from outbox where state = 'waiting' and not_before <= :now
                            order by id limit 1 for update skip locked)
                returning *""").param("now", clock.now()).query(Letter.class).optional();
    }

    /** Returns whether the connection is still good. */
    private boolean deliver(Letter letter, Letterhead office, Transport transport) {
        try {
            MimeMessage message = compose(letter, office);
            transport.sendMessage(message, message.getAllRecipients());
        } catch (AddressException malformed) {
            setBack(letter, "This is not an e-mail address.", true);
            return true;
        } catch (MessagingException | IOException | Refusal refused) {
            setBack(
                    letter,
                    NestedExceptionUtils.getMostSpecificCause(refused).getMessage(),
                    letter.attempts() >= ATTEMPTS);
            return transport.isConnected();
        } catch (RuntimeException fault) {
            log.error("Message {} could not be composed", letter.id(), fault);
            setBack(letter, "A fault kept it from being composed.", letter.attempts() >= ATTEMPTS);
            return true;
        }
        // The body is erased, since it may hold a one-time code.
        jdbc.update(
                "update outbox set state = 'sent', sent_at = ?, error = null, body = '' where id = ?",
                clock.now(),
                letter.id());
        return !Thread.currentThread().isInterrupted();
    }

    private void setBack(Letter letter, @Nullable String error, boolean forGood) {
        jdbc.update(
                "update outbox set state = ?, error = ? where id = ?",
                forGood ? QueuedMail.State.FAILED : QueuedMail.State.WAITING,
                error,
                letter.id());
    }

    private MimeMessage compose(Letter letter, Letterhead office) throws MessagingException, IOException {
        Attachment[] attachments = json.readValue(letter.attachments(), Attachment[].class);
        var message = new MimeMessage((Session) null);
        var parts = new MimeMessageHelper(message, attachments.length > 0, UTF_8.name());
        parts.setFrom(office.email(), oneLine(office.name()));
        parts.setTo(address(letter.recipient()));
        parts.setSubject(oneLine(letter.subject()));
        parts.setText(letter.body());
        for (Attachment attachment : attachments) {
            AttachmentSource source = sources.stream()
                    .filter(candidate -> candidate.kind().equals(attachment.kind()))
                    .findFirst()
                    .orElseThrow();
            parts.addAttachment(
                    oneLine(attachment.fileName()), new ByteArrayResource(source.render(attachment.reference())));
        }
        message.saveChanges();
        String domain = office.email().substring(office.email().indexOf('@'));
        message.setHeader(
                "Message-ID",
                "<" + Secrets.digest(letter.key() + letter.recipient()).substring(0, 32) + domain + ">");
        message.setHeader("Auto-Submitted", "auto-generated");
        return message;
    }

    /** One bare address: a list, a group or a line break could add recipients or headers. */
    private static InternetAddress address(String text) throws AddressException {
        if (!text.matches("[!-~&&[^@,;:<>\"()]]+@[\\w.-]+")) {
            throw new AddressException();
        }
        return new InternetAddress(text, true);
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cntrl}+", " ");
    }
}
