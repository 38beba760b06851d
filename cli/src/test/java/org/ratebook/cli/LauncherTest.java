package org.ratebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real launcher beside a Maven that only makes an empty jar and a Java that prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final Path RELEASE = Path.of("src", "release");

    @TempDir
    Path folder;

    private Path home;
    private Path launcher;

    @BeforeEach
    void layOutACheckout() throws IOException {
        home = folder.toRealPath().resolve("a checkout");
        launcher = script(home.resolve("ratebook"), Files.readString(Path.of("..", "ratebook")));
        script(home.resolve("cli/src/release/options.sh"), Files.readString(RELEASE.resolve("options.sh")));
        script(home.resolve("mvnw"), "#!/bin/sh\necho built | tee -a builds\n: >cli/target/ratebook.jar\n");
        script(folder.resolve("jdk/bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
        Files.createDirectories(home.resolve("engine/src/main"));
        Files.createFile(home.resolve("engine/src/main/Money.java"));
    }

    @Test
    void itBuildsOnceAndKeepsTheBuildsMessagesOutOfTheResults() throws Exception {
        Run first = finish(start(launcher, "rate"));
        Run second = finish(start(launcher, "rate"));

        assertThat(first.err()).contains("Building Ratebook", "built");
        assertThat(second).isEqualTo(new Run(0, first.out(), ""));
    }

    @Test
    void itFindsItsBooksThroughALinkAndPassesArgumentsWhole() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout", "ratebook"));

        assertThat(finish(start(link, "usage", "my file *.csv")).out().lines())
                .contains("-Dratebook.books=" + home.resolve("books"), "-Xmx1g", "-Dtown=x")
                .endsWith("usage", "my file *.csv");
    }

    @Test
    void itBuildsAgainWhenASourceIsNewer() throws Exception {
        finish(start(launcher));
        Files.setLastModifiedTime(home.resolve("cli/target/ratebook.jar"), FileTime.fromMillis(0));
        finish(start(launcher));

        assertThat(Files.readAllLines(home.resolve("builds"))).hasSize(2);
    }

    @Test
    void twoRunsAtOnceShareOneBuild() throws Exception {
        Process one = start(launcher);
        Process other = start(launcher);

        assertThat(List.of(finish(one).status(), finish(other).status())).containsOnly(0);
        assertThat(Files.readAllLines(home.resolve("builds"))).hasSize(1);
    }

    @Test
    void aLockLeftByAKilledRunIsTakenOver() throws Exception {
        Process gone = new ProcessBuilder("true").start();
        gone.waitFor();
        Files.createDirectories(home.resolve("cli/target"));
        Files.writeString(home.resolve("cli/target/launcher.lock"), gone.pid() + "\n");

        assertThat(finish(start(launcher)).status()).isZero();
    }

    @Test
    void aFailedBuildExitsWithOneAndRunsNothing() throws Exception {
        script(home.resolve("mvnw"), "#!/bin/sh\nexit 3\n");

        Run run = finish(start(launcher));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("The build failed");
        assertThat(home.resolve("cli/target/launcher.lock")).doesNotExist();
    }

    @Test
    void onlyQuickCommandsGoWithoutTheOptimizingCompiler() throws Exception {
        assertThat(finish(start(launcher, "rate")).out()).contains("TieredStopAtLevel");
        assertThat(finish(start(launcher, "bill-run")).out()).doesNotContain("TieredStopAtLevel");
    }

    @Test
    void anInstallationStartsJavaAsACheckoutDoes() throws Exception {
        Path installed = folder.toRealPath().resolve("an installation");
        for (String name : List.of("ratebook", "options.sh")) {
            script(installed.resolve("bin").resolve(name), Files.readString(RELEASE.resolve(name)));
        }

        assertThat(finish(start(installed.resolve("bin/ratebook"), "rate", "a *"))
                        .out())
                .isEqualTo(finish(start(launcher, "rate", "a *"))
                        .out()
                        .replace(home.resolve("cli/target").toString(), installed.toString())
                        .replace(home.toString(), installed.toString()));
    }

    private Process start(Path program, String... arguments) throws IOException {
        var command = new ArrayList<>(List.of(program.toString()));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        builder.environment().put("JAVA_OPTS", "-Xmx1g -Dtown=x");
        return builder.start();
    }

    private static Run finish(Process process) throws IOException, InterruptedException {
        var out = new String(process.getInputStream().readAllBytes(), UTF_8);
        var err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    private static Path script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
