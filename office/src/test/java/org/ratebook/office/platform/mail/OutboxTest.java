package org.ratebook.office.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.settings.OfficeSettings;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.testing.OfficeTest;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;

class OutboxTest extends OfficeTest {
    @Autowired
    Outbox outbox;

    @Autowired
    MailSender postman;

    @Autowired
    Settings settings;

    private GreenMail smtp;

    @BeforeEach
    void startAMailServer() {
        smtp = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
        smtp.start();
        settings.set(MailServer.HOST, "127.0.0.1");
        settings.set(MailServer.PORT, smtp.getSmtp().getPort());
        settings.set(MailServer.ENCRYPTED, false);
        settings.set(OfficeSettings.EMAIL, "billing@example.gov");
    }

    @AfterEach
    void stopIt() {
        smtp.stop();
    }

    private void queue(String key, String to, String subject, Attachment... attachments) {
        outbox.send(new Mail(key, to, subject, "Hola, José", List.of(attachments)));
    }

    private QueuedMail mail(String key) {
        return outbox.find(key).orElseThrow();
    }

    @Test
    void aMessageGoesOnceWithItsAttachment() throws Exception {
        for (int repeat = 0; repeat < 2; repeat++) {
            queue("gift:1", "jose@example.com", "Recibo de Muñoz", new Attachment("gifts", "1", "gift.txt"));
            postman.run();
        }
        assertThat(smtp.getReceivedMessages()).hasSize(1);
        MimeMessage message = smtp.getReceivedMessages()[0];
        assertThat(message.getSubject()).isEqualTo("Recibo de Muñoz");
        var attached = ((Multipart) message.getContent()).getBodyPart(1);
        assertThat(attached.getFileName()).isEqualTo("gift.txt");
        assertThat(attached.getInputStream()).hasContent("Gift 1");
        assertThat(mail("gift:1").state()).isEqualTo(QueuedMail.State.SENT);
    }

    @Test
    void aMessageFallsWithItsTransaction() {
        office().get(TransactionTemplate.class).executeWithoutResult(transaction -> {
            queue("a", "a@example.com", "Never");
            transaction.setRollbackOnly();
        });
        assertThat(outbox.find("a")).isEmpty();
    }

    @Test
    void mailOutwaitsAnAbsentServer() {
        queue("a", "a@example.com", "Bill");
        smtp.stop();
        IntStream.range(0, 12).forEach(round -> postman.run());
        assertThat(as(Role.CLERK).get("/outbox").text()).contains("a@example.com", "cannot be reached");

        startAMailServer();
        postman.run();

        assertThat(smtp.getReceivedMessages()).hasSize(1);
    }

    @Test
    void nothingIsSentInTheClearWhenEncryptionIsRequired() {
        settings.set(MailServer.ENCRYPTED, true);
        queue("a", "a@example.com", "Bill");
        postman.run();
        assertThat(smtp.getReceivedMessages()).isEmpty();
        assertThat(mail("a").error()).contains("STARTTLS");
    }

    @Test
    void aCustomersTextAddsNoHeaderOrRecipient() throws Exception {
        queue("break", "a@example.com\r\nBcc: b@example.com", "Bill");
        queue("list", "a@example.com,b@example.com", "Bill");
        queue("subject", "a@example.com", "Bill\r\nBcc: b@example.com");
        postman.run();

        assertThat(smtp.getReceivedMessages()).hasSize(1);
        assertThat(smtp.getReceivedMessages()[0].getSubject()).isEqualTo("Bill Bcc: b@example.com");
        assertThat(smtp.getReceivedMessages()[0].getContent().toString()).startsWith("Hola, José");
        assertThat(List.of(mail("break").state(), mail("list").state())).containsOnly(QueuedMail.State.FAILED);
    }

    @Test
    void aMessageThatKeepsFailingIsRetriedThenSetAsideAndHoldsUpNoOther() {
        LocalDate first = today("2024-03-01");
        queue("bad", "a@example.com", "Bill", new Attachment("gifts", "missing", "gift.txt"));
        queue("good", "b@example.com", "Bill");
        postman.run();
        postman.run();
        assertThat(mail("bad").attempts()).isEqualTo(1);
        assertThat(smtp.getReceivedMessages()).hasSize(1);

        first.plusDays(1).datesUntil(first.plusDays(12)).forEach(day -> {
            clock.set(day);
            postman.run();
        });

        assertThat(mail("bad").attempts()).isEqualTo(9);
        assertThat(as(Role.CLERK).get("/outbox?state=failed").text()).contains("Gift missing was not found");
    }

    @Test
    void aClerkCorrectsAnAddressAndTheMessageGoes() {
        queue("a", "ana at example.com", "Bill");
        postman.run();
        assertThat(as(Role.CLERK).get("/").text()).contains("1 E-mails that could not be sent");

        as(Role.CLERK).post("/outbox/1/retry", "recipient", "ana@example.com");
        postman.run();

        assertThat(smtp.getReceivedMessages()).hasSize(1);
    }

    @Test
    void twoNodesSendEachMessageOnce() {
        IntStream.range(0, 10).forEach(number -> queue("m" + number, "a@example.com", "Bill " + number));
        atOnce(2, Executors.callable(postman::run));
        assertThat(smtp.getReceivedMessages()).hasSize(10);
    }
}
