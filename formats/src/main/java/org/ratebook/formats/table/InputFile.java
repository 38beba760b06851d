package org.ratebook.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Internal;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.Supported;

/** A file supplied by a user, with the name to use in messages. It can be read any number of times. */
@Supported
public final class InputFile {
    static final String ANY_SIZE = "Save it as a plain CSV or XML file, which may be of any size.";

    private static final int HEAD_CHARACTERS = 64 * 1024;

    private final String name;
    private final Bytes bytes;
    private @Nullable Encoding encoding;
    private @Nullable ZipArchive archive;

    interface Bytes {
        InputStream open() throws IOException;
    }

    InputFile(String name, Bytes bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static InputFile of(Path path) {
        return of(path.toString(), path);
    }

    /** A pipe can be read only once, so its content is taken into memory now. */
    public static InputFile of(String name, Path path) {
        InputFile file = new InputFile(name, () -> Files.newInputStream(path));
        if (Files.isDirectory(path)) {
            throw file.refusal("this is a folder", "Name a file inside it.");
        }
        return Files.isRegularFile(path) ? file : of(name, file.piped());
    }

    public static InputFile of(String name, byte[] content) {
        return new InputFile(name, () -> new ByteArrayInputStream(content));
    }

    public String name() {
        return name;
    }

    /** The decoded text, without a byte-order mark. A file that is not text is refused. The caller closes it. */
    @Internal
    public Reader text() {
        try {
            return encoding().reader(bytes.open());
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /**
     * All the text, with {@code \n} ending each line.
     *
     * @param remedy for a file that is too large, which is refused before any of it is held
     * @throws Refusal also for text in a code page that could only be guessed
     */
    @Internal
    public String wholeText(int megabytes, String remedy) {
        requireAtMost(megabytes, "this kind of file", remedy);
        StringWriter text = new StringWriter();
        try (Reader reader = text()) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw unreadable(e);
        }
        String lines = text.toString().replace("\r\n", "\n").replace('\r', '\n');
        if (encoding().basis() != Encoding.Basis.KNOWN) {
            long above = lines.chars()
                    .takeWhile(c -> c <= 0x7f)
                    .filter(c -> c == '\n')
                    .count();
            throw new Refusal(Problem.at(name, above + 1, "the text is not UTF-8", "Save the file as UTF-8."));
        }
        return lines;
    }

    /** The beginning of the text, enough to recognise a format by. Empty for a workbook or other archive. */
    @Internal
    public String head() {
        if (isArchive()) {
            return "";
        }
        try (Reader reader = text()) {
            char[] head = new char[HEAD_CHARACTERS];
            int length = 0;
            for (int read = 0; read >= 0 && length < head.length; ) {
                length += read;
                read = length < head.length ? reader.read(head, length, head.length - length) : -1;
            }
            return new String(head, 0, length);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The files inside a zip archive; or this file alone, when it is a workbook or no archive at all. */
    @Internal
    public List<InputFile> unpacked() {
        return isArchive() && !archive().isWorkbook() ? archive().members() : List.of(this);
    }

    /** A refusal of the file as a whole. */
    @Internal
    public Refusal refusal(String cause, String remedy) {
        return new Refusal(new Problem(name, cause, remedy));
    }

    /** The refusal for a failure to read this file's bytes. */
    @Internal
    public Refusal unreadable(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return refusal("there is no such file", "Check the name and the folder.");
        }
        if (failure instanceof AccessDeniedException) {
            return refusal("you may not read this file", "Check its permissions.");
        }
        return refusal("the file cannot be read (" + failure.getMessage() + ")", "Save or download it again.");
    }

    boolean isArchive() {
        byte[] start = first(4);
        return start.length == 4 && start[0] == 'P' && start[1] == 'K' && start[2] <= 5 && start[3] <= 6;
    }

    ZipArchive archive() {
        if (archive == null) {
            archive = new ZipArchive(this, whole());
        }
        return archive;
    }

    Encoding encoding() {
        if (encoding == null) {
            encoding = Encoding.of(this, first(Encoding.SAMPLE_BYTES));
        }
        return encoding;
    }

    private byte[] whole() {
        requireAtMost(FileLimits.HELD_MEGABYTES, "a workbook or archive", ANY_SIZE);
        return first(FileLimits.HELD_MEGABYTES * FileLimits.MEGABYTE);
    }

    /** Reads a pipe into memory, checking its size afterwards since it can be read only once. */
    private byte[] piped() {
        byte[] content = first(FileLimits.HELD_MEGABYTES * FileLimits.MEGABYTE + 1);
        of(name, content).requireAtMost(FileLimits.HELD_MEGABYTES, "a pipe", ANY_SIZE);
        return content;
    }

    private void requireAtMost(int megabytes, String what, String remedy) {
        byte[] buffer = new byte[16 * 1024];
        long size = 0;
        try (InputStream in = bytes.open()) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                size += read;
                if (size > (long) megabytes * FileLimits.MEGABYTE) {
                    throw refusal(what + " may hold at most " + megabytes + " MB", remedy);
                }
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private byte[] first(int count) {
        try (InputStream in = bytes.open()) {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }
}
