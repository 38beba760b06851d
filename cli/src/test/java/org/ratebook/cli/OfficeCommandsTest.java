package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that every office has, on one data folder. */
class OfficeCommandsTest extends DataFolderTest {
    @TempDir
    static Path folder;

    private static Run run(String... arguments) {
        return Run.of(Stream.concat(
                        Arrays.stream(arguments),
                        Stream.of("--data", folder.resolve("data").toString()))
                .toArray(String[]::new));
    }

    @Test
    void aNewUserGetsATemporaryPasswordAndNoServerIsLeftRunning() {
        assertThat(run("user", "add", "ana", "--role", "manager", "--full-name", "Ana Ruiz")
                        .out())
                .matches("Added ana\\. Temporary password: \\S{16}\n");
        assertThat(run("user", "list").out())
                .isEqualTo("user,full_name,role,enabled,signed_in\nana,Ana Ruiz,manager,true,\n");
        assertThat(folder.resolve("data/postgres/postmaster.pid")).doesNotExist();
    }

    @Test
    void anEmptyOfficePassesItsAudit() {
        Run audit = run("audit");
        assertThat(audit.status()).isZero();
        assertThat(audit.out()).endsWith("Every check holds.\n");
    }

    @Test
    void refusedInputExitsWithTwoAndOneMessage() {
        assertThat(List.of(
                        run("import", "reads", "no-such-file.csv"),
                        run("export", "presents"),
                        run("user", "add", "bo", "--role", "boss"),
                        run("audit", "--db", "jdbc:postgresql://localhost/other")))
                .allSatisfy(refused -> {
                    assertThat(refused.status()).isEqualTo(2);
                    assertThat(refused.out()).isEmpty();
                    assertThat(refused.err()).hasLineCount(1);
                });
    }

    @Test
    void aPortInUseIsRefused() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run serve = run("serve", "--port", Integer.toString(taken.getLocalPort()));
            assertThat(serve.status()).isEqualTo(2);
            assertThat(serve.err()).contains("Cannot listen on 127.0.0.1", "Choose another --port");
        }
    }
}
