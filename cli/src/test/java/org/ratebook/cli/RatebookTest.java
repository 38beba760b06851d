package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

class RatebookTest {
    private static final List<Class<?>> ECHO = List.of(Echo.class);

    @Test
    void aRefusalExitsWithTwoAndOnlyItsMessage() {
        var refused = new Run(2, "", "reads.csv, line 3: The date is missing. Fill it in.\n");

        assertThat(Run.among(ECHO, "echo", "refusal")).isEqualTo(refused);
        assertThat(Run.among(ECHO, "echo", "wrapped-refusal")).isEqualTo(refused);
    }

    @Test
    void aFaultExitsWithOneAndItsTrace() {
        Run run = Run.among(ECHO, "echo", "fault");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("IllegalStateException: broken", "at org.ratebook");
    }

    @Test
    void aMistypedCommandIsAnsweredWithTheNearestOne() {
        Run run = Run.among(ECHO, "ecko");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Did you mean: ratebook echo?", "See 'ratebook --help'.");
    }

    @Test
    void aBadDateOrZoneIsAnsweredWithTheFormWanted() {
        assertThat(Run.among(ECHO, "echo", "x", "--on", "2023-02-29").err())
                .contains("'2023-02-29' is not a date", "such as 2024-01-31")
                .doesNotContain("java.");
        assertThat(Run.among(ECHO, "echo", "x", "--zone", "Pacific").err())
                .contains("'Pacific' is not a time zone")
                .doesNotContain("java.");
    }

    @Test
    void outputThatCouldNotBeWrittenIsNotASuccess() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        var err = new StringWriter();

        assertThat(Ratebook.run(ECHO, new PrintWriter(closed), new PrintWriter(err), "echo", "x"))
                .isEqualTo(1);
        assertThat(err.toString()).contains("incomplete");
    }

    @Test
    void theOtherCommandsAreLeftUninspected() {
        assertThat(Run.among(List.of(Uninspectable.class, Echo.class), "echo", "x"))
                .isEqualTo(new Run(0, "x\n", ""));
    }

    @Test
    void theVersionIsShown() {
        assertThat(Run.of("--version").out()).startsWith("Ratebook ");
    }

    @ParameterizedTest
    @MethodSource("commandNames")
    void everyCommandIsListedAndHasHelp(String name) {
        Run help = Run.of(name, "--help");

        assertThat(Run.of().out()).contains("\n  " + name + " ");
        assertThat(help.status()).isZero();
        assertThat(help.out()).contains("ratebook " + name);
    }

    static Stream<String> commandNames() {
        return Ratebook.commands().stream()
                .map(command -> command.getAnnotation(Command.class).name());
    }

    @Command(name = "echo")
    static final class Echo implements Runnable {
        @Spec
        CommandSpec spec;

        @Parameters
        String word;

        @Option(names = "--on")
        LocalDate on;

        @Option(names = "--zone")
        ZoneId zone;

        @Override
        public void run() {
            var refusal = new Refusal(Problem.at("reads.csv", 3, "The date is missing", "Fill it in."));
            switch (word) {
                case "refusal" -> throw refusal;
                case "wrapped-refusal" -> throw new CompletionException(refusal);
                case "fault" -> throw new IllegalStateException("broken");
                default -> spec.commandLine().getOut().println(word);
            }
        }
    }

    /** picocli throws as soon as it looks at two options with one name. */
    @Command(name = "uninspectable")
    static final class Uninspectable {
        @Option(names = "--twice")
        String first;

        @Option(names = "--twice")
        String second;
    }
}
