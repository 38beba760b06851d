package org.ratebook.office.platform.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.platform.database.Database;
import org.ratebook.office.platform.database.DatabaseLocation;

/** Writes every table as it stood at one moment, without stopping anyone's work. */
public final class Backup {
    private Backup() {}

    /**
     * Writes the file whole or not at all, readable by its owner only. It replaces an earlier backup, but no other file.
     * The database is not migrated first, so a new version can take the backup that precedes its own upgrade.
     *
     * @return the number of rows
     */
    public static long write(DatabaseLocation location, Path file) {
        if (Files.exists(file) && !BackupFile.looksLikeOne(file)) {
            throw new Refusal(new Problem(file.toString(), "this exists and is not a backup", "Choose another name."));
        }
        if (location instanceof DatabaseLocation.Folder folder && !Files.isDirectory(folder.path())) {
            throw noOffice(folder.path());
        }
        try (Database database = Database.openAsIs(location);
                Connection connection = database.dataSource().getConnection()) {
            connection.setAutoCommit(false);
            Schema schema = new Schema(connection);
            schema.execute("set transaction isolation level repeatable read, read only");
            String version = schema.version().orElseThrow(() -> noOffice("that database"));
            Path part = Files.createTempFile(file.toAbsolutePath().getParent(), file.getFileName() + ".", ".part");
            try {
                long rows = writeArchive(schema, version, part);
                Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
                return rows;
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException failure) {
            throw new Refusal(new Problem(
                    file.toString(), "cannot be written (" + failure + ")", "Check the folder and its free space."));
        } catch (SQLException failure) {
            throw new IllegalStateException("The database failed during the backup", failure);
        }
    }

    private static long writeArchive(Schema schema, String version, Path file) throws IOException, SQLException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
                ZipOutputStream zip =
                        new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16))) {
            zip.setLevel(Deflater.BEST_SPEED);
            List<Manifest.Table> tables = new ArrayList<>();
            for (String table : schema.tables()) {
                tables.add(writeTable(schema, table, zip));
            }
            // Sequences ignore the snapshot. Reading them last keeps them at or past every id in it.
            Manifest manifest = new Manifest(version, tables, schema.sequences());
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(manifest.text().getBytes(StandardCharsets.UTF_8));
            zip.finish();
            zip.flush();
            channel.force(true);
            return manifest.rows();
        }
    }

    @SuppressWarnings("AssembledSql") // The catalog names the table and its columns, which are quoted.
    private static Manifest.Table writeTable(Schema schema, String table, ZipOutputStream zip)
            throws IOException, SQLException {
        List<String> columns = schema.columns(table);
        MessageDigest digest = Secrets.sha256();
        zip.putNextEntry(new ZipEntry(Manifest.Table.entryOf(table)));
        OutputStream rows = new BufferedOutputStream(new DigestOutputStream(zip, digest), 1 << 16);
        long count = schema.copy().copyOut("copy " + Manifest.Table.target(table, columns) + " to stdout", rows);
        rows.flush();
        return new Manifest.Table(table, columns, count, HexFormat.of().formatHex(digest.digest()));
    }

    private static Refusal noOffice(Object place) {
        return new Refusal("There is no office in " + place, "Check --data or --db.");
    }
}
