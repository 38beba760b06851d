package org.ratebook.office.platform.database;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.Secrets;
import org.springframework.util.FileSystemUtils;

/**
 * The PostgreSQL files in a data folder, and the server that runs on them: durable, on loopback only, and behind a
 * generated password. The caller keeps other processes out while it starts or stops.
 */
final class PostgresCluster {
    private static final String DATA = "postgres";
    private static final String LOCK_FILE = "postmaster.pid";
    private static final String LOG = "postgres.log";
    private static final String PASSWORD = "password";
    private static final String USER = "ratebook";
    private static final String HOST = "127.0.0.1";

    /** Long enough to replay the write-ahead log after a crash. */
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private static final Duration PAUSE = Duration.ofMillis(100);

    private static final String SETTINGS = """

            # Ratebook's settings. It chooses the port itself.
            listen_addresses = '%s'
            unix_socket_directories = ''
            shared_buffers = 256MB
            work_mem = 16MB
            maintenance_work_mem = 128MB
            max_wal_size = 2GB
            random_page_cost = 1.1
            jit = off
            log_checkpoints = off
            log_error_verbosity = terse
            """.formatted(HOST);

    private final Path folder;

    PostgresCluster(Path folder) {
        this.folder = folder;
    }

    DatabaseLocation.Server startOrAttach() throws IOException {
        if (!Files.exists(folder.resolve(DATA))) {
            create();
        }
        OptionalInt live = livePort();
        int port = live.isPresent() ? live.getAsInt() : start();
        return new DatabaseLocation.Server(
                "jdbc:postgresql://%s:%d/postgres?user=%s&sslmode=disable".formatted(HOST, port, USER),
                Files.readString(folder.resolve(PASSWORD)).strip());
    }

    void stop() throws IOException {
        if (livePort().isPresent()) {
            run("pg_ctl", "stop", "-D", DATA, "-m", "fast", "-t", Long.toString(PATIENCE.toSeconds()));
        }
    }

    /** Built under another name, so that an interrupted first start leaves nothing that looks like a database. */
    private void create() throws IOException {
        Path draft = folder.resolve(DATA + ".new");
        FileSystemUtils.deleteRecursively(draft);
        writePassword();
        run(
                "initdb",
                "--pgdata=" + draft.getFileName(),
                "--username=" + USER,
                "--pwfile=" + PASSWORD,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8");
        Files.writeString(
                draft.resolve("postgresql.conf"), SETTINGS, StandardOpenOption.APPEND, StandardOpenOption.SYNC);
        Files.move(draft, folder.resolve(DATA), StandardCopyOption.ATOMIC_MOVE);
    }

    private void writePassword() throws IOException {
        // A temporary file is readable by its owner alone from the moment it exists.
        Path draft = Files.createTempFile(folder, PASSWORD, ".new");
        Files.writeString(draft, Secrets.random(24), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, folder.resolve(PASSWORD), StandardCopyOption.REPLACE_EXISTING);
    }

    /** Reuses the last port if possible, because a process that outlived the last server will reconnect to it. */
    private int start() throws IOException {
        Path remembered = folder.resolve("port");
        String last = Files.exists(remembered) ? Files.readString(remembered).strip() : "";
        int port;
        try {
            port = freePort(last.matches("\\d{4,5}") ? Integer.parseInt(last) : 0);
        } catch (BindException taken) {
            port = freePort(0);
        }
        Files.writeString(remembered, port + "\n");
        forgetZombie();
        run("pg_ctl", "start", "-D", DATA, "-l", LOG, "-o", "-p " + port, "-t", Long.toString(PATIENCE.toSeconds()));
        return port;
    }

    /**
     * Clears the pid file of a killed server that is still a zombie, as in a container with no reaper, which PostgreSQL
     * would take for running. Shared memory still keeps a new server out while any old worker runs.
     */
    private void forgetZombie() throws IOException {
        Path lockFile = folder.resolve(DATA).resolve(LOCK_FILE);
        try {
            String id = Files.readString(lockFile, StandardCharsets.ISO_8859_1).split("\\R", 2)[0];
            if (Files.readString(Path.of("/proc", id, "stat"), StandardCharsets.ISO_8859_1)
                    .contains("(postgres) Z")) {
                Files.delete(lockFile);
            }
        } catch (IOException | InvalidPathException noZombie) {
            // There was no server, or it has gone, or this is not Linux.
        }
    }

    /** Zero means any free port. */
    private static int freePort(int wanted) throws IOException {
        try (var free = new ServerSocket(wanted, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    /** The port of the running server, after waiting out one that a killed process left starting or stopping. */
    private OptionalInt livePort() throws IOException {
        for (long pauses = PATIENCE.dividedBy(PAUSE); pauses > 0; pauses--) {
            List<String> lines;
            try {
                lines = Files.readAllLines(folder.resolve(DATA).resolve(LOCK_FILE), StandardCharsets.ISO_8859_1);
            } catch (NoSuchFileException stopped) {
                return OptionalInt.empty();
            }
            if (lines.isEmpty() || !isPostgres(Long.parseLong(lines.get(0).strip()))) {
                return OptionalInt.empty();
            }
            // PostgreSQL writes its port on the fourth line and its state on the eighth.
            if (lines.size() >= 8 && lines.get(7).strip().equals("ready")) {
                return OptionalInt.of(Integer.parseInt(lines.get(3).strip()));
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        throw new Refusal(
                "The database in " + folder + " is neither ready nor stopped.", "See " + folder.resolve(LOG) + ".");
    }

    /** After a restart of the machine, the number may belong to some other program. */
    private static boolean isPostgres(long processId) {
        return ProcessHandle.of(processId)
                .flatMap(process -> process.info().command())
                .filter(command -> command.contains("postgres"))
                .isPresent();
    }

    private void run(String program, String... arguments) throws IOException {
        PostgresPrograms.run(folder, folder.resolve(LOG), program, List.of(arguments));
    }
}
