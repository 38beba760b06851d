package org.ratebook.office.platform.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Visitor;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.transaction.support.TransactionTemplate;

class TasksTest extends OfficeTest {
    @Autowired
    Tasks tasks;

    @Autowired
    ActingUser user;

    @Test
    void aFinishedTaskLeadsOnWithItsMessage() {
        long id = tasks.start("Count", progress -> new TaskOutcome("Counted 3.", "/exports"));
        Reply page = as(Role.CLERK).get("/tasks/" + id);
        assertThat(page.path()).isEqualTo("/exports");
        assertThat(page.text()).contains("Counted 3.");
    }

    @Test
    void aRefusedTaskShowsItsProblemsAndAFaultyOneKeepsItsInsidesToItself() {
        long refused = tasks.start("Refused", progress -> {
            throw new Refusal("No price is set.", "Set one.");
        });
        long faulty = tasks.start("Faulty", progress -> {
            throw new IllegalStateException("insides");
        });
        assertThat(as(Role.CLERK).get("/tasks/" + refused).text()).contains("No price is set. Set one.");
        assertThat(as(Role.CLERK).get("/tasks/" + faulty).text())
                .contains("A fault stopped")
                .doesNotContain("insides");
    }

    @Test
    void progressShowsWhileTheWorksTransactionIsOpen() {
        var transactions = office().get(TransactionTemplate.class);
        Visitor clerk = as(Role.CLERK);
        var seen = new AtomicReference<String>();
        tasks.start(
                "Long",
                progress -> transactions.execute(transaction -> {
                    progress.report(1200, 5000);
                    CompletableFuture.runAsync(tasks::saveProgress).join();
                    seen.set(clerk.get("/tasks/1/progress").text());
                    return new TaskOutcome("", "/");
                }));
        assertThat(seen.get()).contains("1,200 of 5,000 done");
    }

    @Test
    void aTaskWhoseProcessHasGoneIsShownAsInterrupted() {
        jdbc.sql(
                        "insert into background_task (title, who, started_at, alive_at) values ('Lost', 'x', now(), now() - interval '2 minutes')")
                .update();
        assertThat(tasks.get(1).state()).isEqualTo(Task.State.INTERRUPTED);
    }

    @Test
    void onItsOwnThreadATaskActsAsTheUserWhoStartedIt() throws Exception {
        var actor = new CompletableFuture<String>();
        SecurityContextHolder.getContext().setAuthentication(new TestingAuthenticationToken("ana", null));
        try (var threaded = new Tasks(jdbc, user, clock, Optional.empty())) {
            threaded.start("Who", progress -> {
                actor.complete(user.name() + " on " + Thread.currentThread().getName());
                return new TaskOutcome("", "/");
            });
            assertThat(actor.get(1, TimeUnit.MINUTES)).isEqualTo("ana on task-1");
        } finally {
            SecurityContextHolder.clearContext();
        }
    }

    @Test
    void aRecurringJobIsScheduledInTheDatabaseAndRuns() throws Exception {
        var ran = new CountDownLatch(1);
        try (var jobs = new RecurringJobs(
                office().get(DataSource.class),
                List.of(RecurringJob.of("sweep", Duration.ofHours(1), ran::countDown)),
                office().get(BatchRunner.class))) {
            jobs.start();
            assertThat(ran.await(1, TimeUnit.MINUTES)).isTrue();
        }
        assertThat(jdbc.sql("select task_name from scheduled_tasks where execution_time > now()")
                        .query(String.class)
                        .list())
                .containsExactly("sweep");
    }
}
