package org.ratebook.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.simulation.model.Simulation;
import org.ratebook.engine.simulation.model.StepKind;

/** A short run is part of the suite. {@code bench/simulate} makes a long one. */
@Tag("slow")
class AccountSimulationTest {
    private static final int MOST_FAILURES = 100;

    @Test
    void noStoryBreaksWhatAlwaysHolds() {
        Simulation simulation = new Simulation(EngineDriver::new);

        var failures = simulation.run(
                Long.getLong("ratebook.simulation.seed", 0),
                Long.getLong("ratebook.simulation.years", 400),
                MOST_FAILURES);

        simulation.counts().all().forEach((what, count) -> System.out.printf("%,12d %s%n", count, what));
        failures.forEach(System.out::println);
        assertThat(failures)
                .extracting(failure -> failure.story().seed())
                .as("the seeds that fail")
                .isEmpty();
        assertThat(simulation.counts().all().keySet())
                .containsAll(Stream.of(StepKind.values())
                        .filter(act -> !EnumSet.of(
                                        StepKind.PAY_SHARE,
                                        StepKind.PAY_DEMAND,
                                        StepKind.REFORM,
                                        StepKind.LAPSE,
                                        StepKind.PURSUE,
                                        StepKind.ABSCOND)
                                .contains(act))
                        .map(act -> "step " + act)
                        .toList())
                .contains(
                        "accounts worked out by the model",
                        "customers who paid as told",
                        "non-payers pursued to the end",
                        "retold at a thorough desk",
                        "undoings compared in full",
                        "shut-offs judged with a back-bill",
                        "shut-offs judged with a dispute",
                        "shut-offs judged with tenants",
                        "shut-offs judged with third-party");
    }

    @Test
    void theModelSharesNoCodeWithTheProduct() throws IOException {
        String model = Simulation.class.getPackageName();
        try (Stream<Path> files = Files.list(Path.of("src/test/java", model.split("\\.")))) {
            assertThat(files.toList())
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readString(file).replace(model, ""))
                            .as(file.toString())
                            .doesNotContain("org.ratebook"));
        }
    }
}
