package org.ratebook.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.ratebook.cli.Ratebook;

/** A {@code ratebook} command in a process of its own. */
final class ChildProcess {
    static final String MAIL_PASSWORD = "a password for mail";

    private static final Pattern READY = Pattern.compile("ready at (\\S+)\\R");

    private final Process process;
    private final Path output;

    /** It has as many threads for chunks as it is told that it has cores. */
    ChildProcess(Path folder, int cores, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                ProcessHandle.current().info().command().orElseThrow(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:ActiveProcessorCount=" + cores,
                "-Djava.io.tmpdir=" + folder,
                "-Dratebook.books=" + System.getProperty("ratebook.books"),
                "-Dratebook.bank-key-file=" + folder.resolve("bank.key"),
                Ratebook.class.getName()));
        command.addAll(arguments);
        output = Files.createTempFile(folder, arguments.get(0), ".log");
        var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("RATEBOOK_"));
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().put("RATEBOOK_SMTP_PASSWORD", MAIL_PASSWORD);
        process = builder.start();
    }

    /** Waits until a server is ready. */
    URI address() {
        Await.until("the server is ready", () -> READY.matcher(output()).find() || !process.isAlive());
        var ready = READY.matcher(output());
        assertThat(ready.find()).as(output()).isTrue();
        return URI.create(ready.group(1));
    }

    int exitStatus() {
        return process.onExit()
                .orTimeout(Await.LIMIT.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    /** Standard output and standard error together. */
    String output() {
        try {
            return Files.readString(output);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** With SIGTERM, which the JVM takes as it does Ctrl-C. */
    void interrupt() {
        process.destroy();
    }

    /** With SIGKILL. */
    void kill() {
        process.destroyForcibly();
        exitStatus();
    }
}
