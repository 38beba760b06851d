package org.ratebook.office.platform.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.database.Outages;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Visitor;
import org.springframework.beans.factory.annotation.Autowired;

/** What one node makes of a chunk that fails. Real deaths and second nodes are in the tests of faults. */
class BatchRunnerTest extends OfficeTest {
    private static final Chunk EIGHT = new Chunk(0, 8);

    @Autowired
    BatchRunner sharing;

    @Autowired
    RunningBatches running;

    private final List<Chunk> tried = new CopyOnWriteArrayList<>();
    private final List<String> setAside = new CopyOnWriteArrayList<>();

    /** Counts the accounts of one chunk, after letting a test make trouble. */
    private final class Counting implements BatchJob<String, Long>, BatchJob.Worker<Long> {
        private final Consumer<Chunk> trouble;

        Counting(Consumer<Chunk> trouble) {
            this.trouble = trouble;
        }

        @Override
        public String name() {
            return "counting";
        }

        @Override
        public Class<String> requestType() {
            return String.class;
        }

        @Override
        public Class<Long> resultType() {
            return Long.class;
        }

        @Override
        public String title(String request) {
            return "Counting";
        }

        @Override
        public Long lead(String request, BatchExecution<Long> execution, Progress progress) {
            execution.distribute(LocalDate.EPOCH, List.of(EIGHT), progress);
            return Stream.concat(execution.inherited().stream(), execution.results().stream())
                    .reduce(0L, Long::sum);
        }

        @Override
        public Worker<Long> worker(String request) {
            return this;
        }

        @Override
        public TaskOutcome conclude(String request, Long total) {
            return new TaskOutcome("Counted " + total + ".", "/");
        }

        @Override
        public Long work(LocalDate day, Chunk chunk) {
            tried.add(chunk);
            trouble.accept(chunk);
            return chunk.end() - chunk.first();
        }

        @Override
        public Long setAside(Chunk account, String reason) {
            setAside.add(account.first() + ": " + reason);
            return 0L;
        }
    }

    private long count(Consumer<Chunk> trouble) {
        return sharing.run(new Counting(trouble), "all", Progress.NONE);
    }

    private void raise(String code) {
        jdbc.sql("do $$ begin raise using errcode = '" + code + "'; end $$").update();
    }

    private long rows(String table) {
        return jdbc.sql("select count(*) from " + table).query(Long.class).single();
    }

    @Test
    void onlyTheAccountsAtFaultAreSetAsideAndNothingIsLeftBehind() {
        long counted = count(chunk -> {
            if (chunk.first() <= 5 && 5 < chunk.end()) {
                throw new Refusal("It has no price.", "Set one.");
            }
            if (chunk.first() == 0) {
                raise("23505");
            }
        });

        assertThat(counted).isEqualTo(6);
        assertThat(setAside)
                .hasSize(2)
                .contains("5: It has no price. Set one.")
                .anyMatch(line -> line.startsWith("0: A fault"));
        assertThat(Stream.of("shared_work", "shared_chunk", "scheduled_tasks").map(this::rows))
                .containsOnly(0L);
    }

    @Test
    void theLoserOfADeadlockIsDoneAgainWhole() {
        var deadlocks = new AtomicInteger(2);

        long counted = count(chunk -> {
            if (deadlocks.getAndDecrement() > 0) {
                raise("40P01");
            }
        });

        assertThat(counted).isEqualTo(8);
        assertThat(tried).containsExactly(EIGHT, EIGHT, EIGHT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"08006", "40P01", "53100", "55P03", "57014", "57P01", "25006"})
    void anOutageBlamesNoAccountAndLeavesTheWorkToBeTakenOver(String code) {
        assertThatThrownBy(() -> count(chunk -> raise(code))).matches(Outages::caused);

        assertThat(tried).containsOnly(EIGHT);
        assertThat(setAside).isEmpty();
        assertThat(rows("scheduled_tasks")).isOne();
        assertThat(running.takeOver(1)).isPresent();
    }

    @Test
    void whatFailsWhileItsThreadIsBeingStoppedBlamesNoAccount() {
        assertThatThrownBy(() -> count(chunk -> {
                    Thread.currentThread().interrupt();
                    throw new IllegalStateException("Something that it needs has closed");
                }))
                .isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(tried).containsExactly(EIGHT);
        assertThat(running.takeOver(1)).isPresent();
    }

    @Test
    void workThatIsStoppedOnItsPageIsNotTakenOver() {
        sharing.start(new Counting(chunk -> raise("57P01")), "all");
        Visitor clerk = as(Role.CLERK);

        clerk.submit(clerk.get("/tasks/1"), "/tasks/1/stop");

        assertThat(clerk.get("/tasks/1").text()).contains("It was stopped before its end");
        assertThat(running.takeOver(1)).isEmpty();
        assertThat(rows("scheduled_tasks")).isZero();
    }

    @Test
    void aLeaderWhoseWorkIsStoppedDoesNotReportItDone() {
        Progress stopping = (done, all) -> running.withdraw(1);

        assertThatThrownBy(() -> sharing.run(new Counting(chunk -> {}), "all", stopping))
                .hasMessageContaining("It was stopped before its end");
    }

    @Test
    void workIsNotTakenOverADayLaterOrWithoutEnd() {
        long stale = running.register("counting", "stale", null).id();
        jdbc.sql("update shared_work set asked_at = now() - interval '25 hours'")
                .update();
        long deadly = running.register("counting", "deadly", null).id();

        assertThat(running.isRecent(stale)).as("nor helped with").isFalse();
        assertThat(running.takeOver(stale)).isEmpty();
        assertThat(Stream.generate(() -> running.takeOver(deadly).isPresent()).limit(6))
                .containsExactly(true, true, true, true, true, false);
    }
}
