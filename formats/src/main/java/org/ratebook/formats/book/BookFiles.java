package org.ratebook.formats.book;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ratebook.engine.Supported;

/**
 * The text of a book: its own files by their names within its folder, and those it includes as
 * {@code common/<name>.yaml}. This is all that is needed to read the book again, so it is what an office stores.
 */
@Supported
public record BookFiles(SortedMap<String, String> files) {
    /** The file that names the book and what it includes. */
    public static final String MAIN = "book.yaml";

    public BookFiles {
        files = Collections.unmodifiableSortedMap(new TreeMap<>(files));
    }

    public static BookFiles of(Map<String, String> files) {
        return new BookFiles(new TreeMap<>(files));
    }

    /** The identity of this version of the book: a SHA-256, in hexadecimal, of every name and text. */
    public String digest() {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            files.forEach((name, text) -> sha.update((name + '\0' + text + '\0').getBytes(StandardCharsets.UTF_8)));
            return HexFormat.of().formatHex(sha.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
