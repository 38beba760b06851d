package org.ratebook.office.platform.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.ratebook.engine.Refusal;

/**
 * This process's use of the PostgreSQL in a data folder. The first user starts the server, later ones attach, and the
 * last to leave stops it.
 *
 * <p>Users are counted by the operating system, so a killed process counts itself out: each holds a shared lock on one
 * byte of a file. An exclusive lock on another byte lets one process at a time arrive or leave.
 */
final class EmbeddedServer {
    private static final int DOOR = 0;
    private static final int PRESENCE = 1;

    /** File locks belong to the whole process, so users within it share one instance. */
    private static final Map<Path, EmbeddedServer> IN_USE = new HashMap<>();

    private final Path folder;
    private final FileChannel locks;
    private final PostgresCluster cluster;
    private final FileLock presence;
    private final DatabaseLocation.Server location;
    private int users;

    private EmbeddedServer(Path folder, FileChannel locks) throws IOException {
        this.folder = folder;
        this.locks = locks;
        this.cluster = new PostgresCluster(folder);
        FileLock door = locks.lock(DOOR, 1, false);
        this.location = cluster.startOrAttach();
        this.presence = locks.lock(PRESENCE, 1, true);
        door.release();
    }

    static synchronized EmbeddedServer use(Path dataFolder) {
        try {
            Path folder = Files.createDirectories(dataFolder.toAbsolutePath()).toRealPath();
            EmbeddedServer server = IN_USE.get(folder);
            if (server == null) {
                server = arrive(folder);
                IN_USE.put(folder, server);
            }
            server.users++;
            return server;
        } catch (IOException failure) {
            String reason = failure instanceof FileAlreadyExistsException
                    ? "it is a file"
                    : failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
            throw new Refusal(
                    "Cannot use %s as the data folder: %s.".formatted(dataFolder, reason),
                    "Give --data a folder that this user can write to.");
        }
    }

    private static EmbeddedServer arrive(Path folder) throws IOException {
        FileChannel locks = FileChannel.open(
                folder.resolve("users.lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE);
        try {
            return new EmbeddedServer(folder, locks);
        } catch (IOException | RuntimeException failure) {
            locks.close();
            throw failure;
        }
    }

    DatabaseLocation.Server location() {
        return location;
    }

    /** Starts the server again if it has died. */
    void revive() throws IOException {
        synchronized (EmbeddedServer.class) {
            if (users > 0) {
                FileLock door = locks.lock(DOOR, 1, false);
                try (door) {
                    cluster.startOrAttach();
                }
            }
        }
    }

    void release() {
        synchronized (EmbeddedServer.class) {
            if (--users > 0) {
                return;
            }
            IN_USE.remove(folder);
            // Closing the file gives up every lock on it.
            try (locks) {
                locks.lock(DOOR, 1, false);
                presence.release();
                if (locks.tryLock(PRESENCE, 1, false) != null) {
                    cluster.stop();
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
