package org.ratebook.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.function.BooleanSupplier;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.cli.DataFolderTest;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.platform.tasks.Progress;

/** What a real server does with nobody asking. Only the waits between its jobs' runs are cut short. */
class UnattendedServerTest extends DataFolderTest {
    private static final LocalDate BILLED = LocalDate.now().minusDays(3);

    private static TestInstallation site;

    @BeforeAll
    static void serveAShopThatTakesItsBillsByMail(@TempDir Path folder) throws IOException {
        site = new TestInstallation(folder);
        ChildProcess server = site.serve(1);
        site.load("services", """
                account,name,class,book,schedule,meter,cycle,start,reading,email,paperless
                1,Shop,commercial,victorville-electric,smaller,M1,1,2024-01-01,0,shop@example.org,true
                """);
        bill("2024-02-01", BILLED);
        server.address();
    }

    @AfterAll
    static void stop() throws SQLException {
        site.close();
    }

    @Test
    void aBillWaitsWhileTheMailServerIsAwayAndGoesOnceWhenItIsBack() throws IOException, MessagingException {
        GreenMail mail = mailServer(0, "another password");
        int port = mail.getSmtp().getPort();
        try {
            site.update("""
                    insert into setting values ('smtp.host', '127.0.0.1'), ('smtp.port', '%d'), ('smtp.user', 'office'),
                        ('smtp.encrypted', 'false'), ('office.email', 'billing@example.gov')""".formatted(port));
            runUntil("outbox", () -> site.count("outbox where error like '%535%'") == 1);
            mail.setUser("billing@example.gov", "office", ChildProcess.MAIL_PASSWORD);
            runUntil("outbox", () -> site.count("outbox where state = 'sent'") == 1);
            assertOneBill(mail, "$63.52");

            mail.stop();
            bill("2024-03-01", LocalDate.now().plusDays(2));
            runUntil("outbox", () -> site.count("outbox where error like '%cannot be reached%'") == 1);

            mail = mailServer(port, ChildProcess.MAIL_PASSWORD);
            runUntil("outbox", () -> site.count("outbox where state = 'sent' and attempts = 1") == 2);
            assertOneBill(mail, "$127.04");
        } finally {
            mail.stop();
        }
    }

    @Test
    void inTheSmallHoursItClosesTheDay() {
        // The office moves to wherever it is three in the morning, or is just about to be.
        ZoneId zone = ZoneId.getAvailableZoneIds().stream()
                .map(ZoneId::of)
                .filter(place -> ZonedDateTime.now(place).plusSeconds(20).getHour() == 3)
                .findFirst()
                .orElseThrow();
        site.update("insert into setting values ('office.zone', '" + zone + "')");

        runUntil(
                "close-of-day",
                () -> site.count("business_day where closed and day = '" + LocalDate.now(zone) + "'") == 1);

        assertThat(site.texts("select min(day) from business_day where closed")).containsExactly(BILLED.toString());
    }

    private static void bill(String read, LocalDate presented) throws IOException {
        site.load("reads", "meter,date,reading\nM1," + read + ",0\n");
        site.get(BillRuns.class).issue(BillRunRequest.all(presented), Progress.NONE);
    }

    private static void runUntil(String job, BooleanSupplier done) {
        Await.until("the job " + job + " has done its work", () -> {
            site.update("update scheduled_tasks set execution_time = 'epoch' where not picked and task_name = '" + job
                    + "'");
            return done.getAsBoolean();
        });
    }

    private static GreenMail mailServer(int port, String password) {
        var mail = new GreenMail(new ServerSetup(port, "127.0.0.1", "smtp"));
        mail.start();
        mail.setUser("billing@example.gov", "office", password);
        return mail;
    }

    private static void assertOneBill(GreenMail mail, String amountDue) throws IOException, MessagingException {
        assertThat(mail.getReceivedMessages()).hasSize(1);
        MimeMessage message = mail.getReceivedMessages()[0];
        assertThat(message.getHeader("To")).containsExactly("shop@example.org");
        var attached = ((Multipart) message.getContent()).getBodyPart(1);
        try (var pdf = Loader.loadPDF(attached.getInputStream().readAllBytes())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(amountDue);
        }
    }
}
