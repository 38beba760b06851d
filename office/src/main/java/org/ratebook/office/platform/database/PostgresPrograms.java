package org.ratebook.office.platform.database;

import static java.util.stream.Collectors.joining;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.ratebook.engine.Refusal;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.util.FileSystemUtils;
import org.tukaani.xz.XZInputStream;

/** The PostgreSQL programs that ship inside Ratebook, unpacked once into the user's cache folder. */
final class PostgresPrograms {
    private static final String SYSTEM = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    private static final boolean WINDOWS = SYSTEM.startsWith("windows");
    private static final int LOG_LINES_SHOWN = 6;

    private PostgresPrograms() {}

    /**
     * Runs a program in a folder and waits for it.
     *
     * @throws Refusal with the end of its output and of the server's log, if it fails
     */
    static void run(Path folder, Path serverLog, String program, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>();
        boolean root = SYSTEM.startsWith("linux") && isRoot();
        if (root) {
            // PostgreSQL will not run as root. In its own user namespace it runs as the user "nobody".
            command.addAll(List.of("unshare", "-U"));
        }
        command.add(home().resolve("bin")
                .resolve(WINDOWS ? program + ".exe" : program)
                .toString());
        command.addAll(arguments);
        // A file and not a pipe, which the server would inherit and hold open.
        Path output = folder.resolve("last-command.log");
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        String failure;
        try {
            if (builder.start().onExit().join().exitValue() == 0) {
                return;
            }
            failure = tail(output) + tail(serverLog);
        } catch (IOException notStarted) {
            failure = " " + notStarted.getMessage();
        }
        throw new Refusal(
                "The embedded PostgreSQL in %s failed:%s".formatted(folder, failure),
                root
                        ? "As root it needs \"unshare -U\" and a folder that root owns. Run Ratebook as an ordinary user, or give --db."
                        : "Put right what it reports, or give --db to use a PostgreSQL server.");
    }

    private static boolean isRoot() throws IOException {
        return Files.getAttribute(Path.of("/proc/self"), "unix:uid").equals(0);
    }

    private static String tail(Path log) throws IOException {
        if (!Files.exists(log)) {
            return "";
        }
        List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
        return lines.stream()
                .skip(Math.max(0, lines.size() - LOG_LINES_SHOWN))
                .map(line -> "\n  " + line)
                .collect(joining());
    }

    private static Path home() throws IOException {
        String bundle = "postgres-" + platform();
        var archive = new ClassPathResource(bundle + ".txz");
        if (!archive.exists()) {
            throw new Refusal(
                    "Ratebook has no embedded PostgreSQL for " + platform() + ".",
                    "Install PostgreSQL, and give its address with --db.");
        }
        // The size tells one release of the bundle from another.
        Path home = cache().resolve(bundle + "-" + archive.contentLength());
        if (Files.isDirectory(home)) {
            return home;
        }
        Path draft = Files.createTempDirectory(Files.createDirectories(cache()), "unpacking");
        try {
            unpack(archive, draft);
            Files.move(draft, home, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            // Losing a race with another process that unpacked the same files is no failure.
            if (!Files.isDirectory(home)) {
                throw failure;
            }
        } finally {
            FileSystemUtils.deleteRecursively(draft);
        }
        return home;
    }

    private static String platform() {
        String processor = System.getProperty("os.arch");
        return (WINDOWS ? "windows" : SYSTEM.startsWith("mac") ? "darwin" : SYSTEM)
                + "-"
                + switch (processor) {
                    case "amd64" -> "x86_64";
                    case "aarch64" -> "arm_64";
                    default -> processor;
                };
    }

    private static Path cache() {
        String chosen = System.getenv(WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        Path caches = chosen == null || chosen.isBlank()
                ? Path.of(System.getProperty("user.home"), ".cache")
                : Path.of(chosen);
        return caches.resolve("ratebook").toAbsolutePath();
    }

    private static void unpack(Resource archive, Path target) throws IOException {
        try (var tar =
                new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive.getInputStream())))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = entry.resolveIn(target);
                if (entry.isDirectory()) {
                    continue;
                }
                Files.createDirectories(file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else {
                    Files.copy(tar, file);
                    if (!WINDOWS && (entry.getMode() & 0b001_000_000) != 0) {
                        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
                    }
                }
            }
        }
    }
}
