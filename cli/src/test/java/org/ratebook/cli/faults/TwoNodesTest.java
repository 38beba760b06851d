package org.ratebook.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.cli.DataFolderTest;
import org.ratebook.office.billing.BillRuns;

/** A leader with one thread is stopped in the first of two chunks, so only another node can do the second. */
class TwoNodesTest extends DataFolderTest {
    private static final String FIRST_ACCOUNT = "select from account where number = '1' for no key update";

    @Test
    void aSecondServerHelpsWithARunFinishesItWhenTheFirstIsKilledAndHelpsACommandCloseTheDay(@TempDir Path folder)
            throws IOException, SQLException {
        try (var site = new TestInstallation(folder)) {
            ChildProcess first = site.serve(1);
            ChildProcess second = site.serve(1);
            site.openShops(1011);
            // The first bill on a book stores the book's text, and other chunks would wait for that to commit.
            site.get(BillRuns.class).billAccount(1011, LocalDate.of(2024, 2, 1));
            site.load(
                    "services",
                    TestInstallation.SERVICES + "X,Unread,commercial,victorville-electric,smaller,MX,1,2024-01-01,0");
            var clerk = new Clerk(site);
            clerk.signInAt(first);
            site.update("""
                    insert into bill_run (presented, stage, run_by, run_at) values ('2024-02-01', 'previewed', 'ana', now())""");
            String form = clerk.hiddenFields("/bill-runs", "/bill-runs");

            site.hold(FIRST_ACCOUNT);
            String task = clerk.post("/bill-runs/1/issue", form).join().uri().getPath();
            site.awaitBlocked(1, "from account");
            site.awaitCount(12, "bill");
            first.kill();
            site.release();
            site.awaitCount(0, "shared_work");

            clerk.turnTo(second);
            String issued = "Issued 1,010 bills for $64,155.20. 1 service is set aside.";
            assertThat(clerk.get(task).body()).as("signed in on the first").contains(issued);
            assertThat(site.texts("select stage || ' ' || bills || ' ' || total from bill_run"))
                    .containsExactly("issued 1010 64155.20");
            assertThat(site.texts("select who || ': ' || description from change_log where kind = 'bill-run'"))
                    .containsExactly("ana: " + issued);

            site.hold(FIRST_ACCOUNT);
            ChildProcess command = site.start(1, "close-day", "2024-02-21");
            site.awaitBlocked(1, "from account");
            site.awaitCount(11, "assessed_charge");
            site.release();

            assertThat(command.exitStatus()).isZero();
            assertThat(command.output()).contains("Closed 21 days", "Late charges: 1011.");
            assertThat(site.count("ledger_balance where balance = 63.52 + 0.51"))
                    .isEqualTo(1011);

            second.kill();
            endACommandInMidRun(site);
            site.assertAuditClean();
        }
    }

    private static void endACommandInMidRun(TestInstallation site) throws IOException, SQLException {
        site.hold(FIRST_ACCOUNT);
        ChildProcess mistake = site.start(1, "bill-run", "--on", "2024-03-01");
        site.awaitBlocked(1, "from account");

        mistake.interrupt();
        site.awaitBlocked(1, "delete from shared_chunk");
        site.release();
        mistake.exitStatus();

        assertThat(site.count("shared_work"))
                .as("nothing for a server to take over")
                .isZero();
        assertThat(site.texts("select stage from bill_run where presented = '2024-03-01'"))
                .containsExactly("issuing");
    }
}
