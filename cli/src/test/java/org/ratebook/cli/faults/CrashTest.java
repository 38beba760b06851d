package org.ratebook.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.cli.DataFolderTest;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.collections.CloseOfDay;
import org.ratebook.office.platform.tasks.Progress;

/**
 * One kill catches a close of day, a bill run, an import and two payments, each stopped part-way by a lock. Afterwards
 * the office must be the same as one in which nothing went wrong.
 */
class CrashTest extends DataFolderTest {
    private static final String NEW_SERVICE =
            TestInstallation.SERVICES + "7,Shop 7,commercial,victorville-electric,smaller,M7,1,2024-03-01,0\n";
    private static final String COUNTER = "/accounts/6/pay";

    private static List<String> undisturbed;

    private TestInstallation site;
    private ChildProcess server;
    private ChildProcess importing;
    private Clerk clerk;
    private String closeTask;
    private String counterForm;
    private HttpResponse<String> acknowledged;
    private CompletableFuture<HttpResponse<String>> run;
    private CompletableFuture<HttpResponse<String>> apiPayment;
    private CompletableFuture<HttpResponse<String>> counterPayment;

    @BeforeAll
    static void doTheSameWorkInPeace(@TempDir Path folder) throws IOException, SQLException {
        try (var calm = new TestInstallation(folder)) {
            billJanuary(calm);
            calm.get(CloseOfDay.class).through(LocalDate.of(2024, 2, 21), Progress.NONE);
            calm.get(BillRuns.class).issue(BillRunRequest.all(LocalDate.of(2024, 3, 1)), Progress.NONE);
            calm.load("services", NEW_SERVICE);
            calm.load("payments", """
                    id,account,date,amount,method
                    P4,4,2024-02-25,10.00,check
                    P5,5,2024-02-25,10.00,check
                    P6,6,2024-02-25,10.00,check
                    """);
            undisturbed = records(calm);
        }
    }

    /** Shops 1 to 3 fall in a bill run's first chunk, and 4 to 6 in its second. */
    private static void billJanuary(TestInstallation site) throws IOException {
        site.update("alter sequence account_id_seq increment by 350");
        site.openShops(6);
        site.get(BillRuns.class).issue(BillRunRequest.all(LocalDate.of(2024, 2, 1)), Progress.NONE);
    }

    /** Bills and entries lose their numbers, since a transaction that is undone uses some up. */
    private static List<String> records(TestInstallation site) {
        return Stream.of("bills", "ledger", "balances", "notices")
                .flatMap(kind -> site.export(kind)
                        .lines()
                        .map(line -> kind.matches("bills|ledger") ? line.substring(line.indexOf(',')) : line))
                .sorted()
                .toList();
    }

    @BeforeEach
    void stopEverythingPartWay(@TempDir Path folder) throws IOException, SQLException {
        site = new TestInstallation(folder);
        server = site.serve(2);
        billJanuary(site);

        // The import has written its rows, and is about to record itself.
        site.hold("lock table import_run in share mode");
        importing = site.start(
                1, "import", "services", site.file("services", NEW_SERVICE).toString());
        clerk = new Clerk(site);
        clerk.signInAt(server);
        acknowledged = pay("4").join();
        assertThat(acknowledged.statusCode()).isEqualTo(200);
        site.awaitBlocked(1, "into import_run");

        // The close has done twenty days, and the run one of its two chunks.
        site.hold("select from account where number = '1' for no key update");
        closeTask = clerk.startTask("/close-of-day", "date=2024-02-21");
        site.awaitBlocked(1, "from account");
        run = billFebruary();
        site.awaitBlocked(2, "from account");
        site.awaitCount(9, "bill");

        // One payment is written but not committed. The other is committed, but its cashier has not been told.
        site.hold("lock table idempotency_key in share mode");
        apiPayment = pay("5");
        site.awaitBlocked(1, "into idempotency_key");
        assertThat(pay("5").join().statusCode()).isEqualTo(409);
        counterForm = clerk.hiddenFields(COUNTER, COUNTER) + "&amount=10.00&method=check&date=2024-02-25";
        site.hold("lock table spring_session_attributes in share mode");
        counterPayment = clerk.post(COUNTER, counterForm);
        site.awaitBlocked(1, "spring_session_attributes");
        assertThat(site.count("payment")).isEqualTo(2);
    }

    @AfterEach
    void stopTheProcesses() throws SQLException {
        site.close();
    }

    @Test
    void whenTheApplicationIsKilledTheNextServerFinishesItsWork() throws IOException, SQLException {
        server.kill();
        importing.kill();
        site.release();
        assertThat(List.of(run, apiPayment, counterPayment)).allMatch(answer -> status(answer) == 0);
        assertThat(site.texts("select stage || bills from bill_run order by id"))
                .containsExactly("issued6", "issuing3");
        site.assertAuditClean();

        clerk.turnTo(site.serve(2));

        assertRecovery();
    }

    @Test
    void whenTheDatabaseIsKilledTheServerStartsItAgainAndFinishesItsWork() throws IOException {
        site.killDatabase();

        assertThat(importing.exitStatus()).isOne();
        assertThat(importing.output().lines())
                .hasSize(2)
                .first()
                .asString()
                .startsWith("The database failed before the command ended");
        assertThat(Stream.of(run, apiPayment, counterPayment).map(CrashTest::status))
                .containsOnly(503);
        site.awaitDatabase();

        assertRecovery();
    }

    private void assertRecovery() throws IOException {
        site.awaitCount(0, "shared_work");
        assertThat(clerk.get(closeTask).body()).contains("Closed 21 days, through 2024-02-21.");
        assertThat(site.texts("select stage || ' ' || bills || ' ' || total from bill_run"))
                .containsExactly("issued 6 381.12", "issued 6 381.12");
        assertThat(site.texts("select who || ': ' || description from change_log where kind = 'bill-run' order by id"))
                .containsExactly("the office: Issued 6 bills for $381.12.", "token kiosk: Issued 6 bills for $381.12.");
        assertThat(site.count("account")).as("nothing of the import").isEqualTo(6);
        assertThat(site.count("payment")).as("the two that were committed").isEqualTo(2);

        // Everyone who is unsure sends the same thing again.
        assertThat(pay("4").join().body()).isEqualTo(acknowledged.body());
        assertThat(Stream.of("5", "5").map(account -> pay(account).join()))
                .extracting(
                        answer -> answer.statusCode() + " " + answer.headers().allValues("Idempotent-Replayed"))
                .containsExactly("200 []", "200 [true]");
        assertThat(clerk.post(COUNTER, counterForm).join().body()).contains("Payment of $10.00 taken.");
        assertThat(billFebruary().join().body()).contains("\"bills\":0");
        site.load("services", NEW_SERVICE);

        assertThat(records(site)).isEqualTo(undisturbed);
        // Two bills of 63.52 and a late charge of 0.51, and for three of the shops a payment of 10.00.
        assertThat(site.texts("select balance from ledger_balance where balance <> 0 order by account_id"))
                .containsExactly("127.55", "127.55", "127.55", "117.55", "117.55", "117.55");
        site.assertAuditClean();
    }

    private CompletableFuture<HttpResponse<String>> billFebruary() {
        return clerk.call("/bill-runs", "february", "{\"on\": \"2024-03-01\"}");
    }

    private CompletableFuture<HttpResponse<String>> pay(String account) {
        return clerk.call("/payments", "payment " + account, """
                {"reference": "P#", "account": "#", "date": "2024-02-25", "amount": "10.00", "method": "check"}""".replace("#", account));
    }

    /** Zero for no answer. */
    private static int status(CompletableFuture<HttpResponse<String>> answer) {
        return answer.thenApply(HttpResponse::statusCode)
                .exceptionally(cutOff -> 0)
                .join();
    }
}
