package org.ratebook.office.platform.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.database.Outages;
import org.ratebook.office.testing.Contention;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.PlantedFault;
import org.springframework.beans.factory.annotation.Autowired;

class FaultIsolationTest extends OfficeTest {
    private static final LocalDate DAY = LocalDate.of(2024, 3, 1);
    private static final List<Long> ACCOUNTS = List.of(1L, 2L, 3L, 4L, 5L);

    @Autowired
    FaultIsolation isolation;

    @Autowired
    ExceptionQueue exceptions;

    @Test
    void oneThatIsRefusedIsLeftOutAndTheRestOfItsSetIsDoneOnce() {
        long done = run(DAY, set -> {
            if (set.contains(4L)) {
                throw new Refusal("It lacks a figure.", "Supply it.");
            }
        });

        assertThat(done).isEqualTo(4);
        assertThat(written()).containsExactlyInAnyOrder("1", "2", "3", "5");
        assertThat(exceptions.of(4))
                .extracting(ExceptionQueue.Entry::reason)
                .containsExactly("It lacks a figure. Supply it.");
    }

    @Test
    void anEntryKeepsItsFirstDayUntilTheWorkSucceeds() {
        Consumer<List<Long>> fault = set -> {
            if (set.contains(2L)) {
                throw new IllegalStateException("Pat Doe's row is odd");
            }
        };
        today("2024-03-01");
        run(DAY, fault);
        today("2024-03-02");
        run(DAY.plusDays(1), fault);
        run(DAY.minusDays(1), set -> {});

        assertThat(exceptions.of(2)).singleElement().satisfies(entry -> {
            assertThat(entry.day()).isEqualTo(DAY);
            assertThat(entry.reason()).contains("IllegalStateException").doesNotContain("Pat Doe");
            assertThat(entry.firstSeen()).isBefore(entry.lastSeen());
        });
        run(DAY.plusDays(2), set -> {});
        assertThat(exceptions.of(2)).isEmpty();
    }

    @Test
    void theLoserOfADeadlockIsDoneAgainAndCountedOnce() {
        var deadlocks = new AtomicInteger(1);

        long done = run(DAY, set -> {
            if (deadlocks.getAndDecrement() > 0) {
                Contention.loseADeadlock();
            }
        });

        assertThat(done).isEqualTo(5);
        assertThat(written()).hasSize(5);
        assertThat(PlantedFault.queued()).isEmpty();
    }

    @Test
    void anOutageStopsTheWorkAndNeitherAddsNorClearsAnEntry() {
        exceptions.add(3, "Trial", "", DAY.minusDays(1), "Earlier");

        assertThatThrownBy(() -> run(
                        DAY,
                        set -> jdbc.sql("select pg_terminate_backend(pg_backend_pid())")
                                .query()
                                .singleRow()))
                .matches(Outages::caused);

        assertThat(written()).isEmpty();
        assertThat(PlantedFault.queued()).containsExactly("Trial 2024-02-29");
    }

    private long run(LocalDate day, Consumer<List<Long>> trouble) {
        return isolation.run(
                "Trial",
                day,
                batch -> batch.inSets(ACCOUNTS, set -> {
                    set.forEach(id -> jdbc.sql("insert into customer (name) values (?)")
                            .param(id.toString())
                            .update());
                    trouble.accept(set);
                    return set.size();
                }));
    }

    private List<String> written() {
        return jdbc.sql("select name from customer").query(String.class).list();
    }
}
