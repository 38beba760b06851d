package org.ratebook.office.platform.web;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.Resource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.StreamUtils;

/** Files as responses. */
public final class Downloads {
    private Downloads() {}

    /** Opens in the browser, ready to print. */
    public static ResponseEntity<byte[]> pdf(String name, byte[] content) {
        return ResponseEntity.ok()
                .headers(headers(ContentDisposition.inline(), name, MediaType.APPLICATION_PDF))
                .body(content);
    }

    public static ResponseEntity<byte[]> file(String name, String mediaType, byte[] content) {
        return file(name, MediaType.parseMediaType(mediaType), content);
    }

    public static ResponseEntity<byte[]> file(String name, MediaType type, byte[] content) {
        return ResponseEntity.ok()
                .headers(headers(ContentDisposition.attachment(), name, type))
                .body(content);
    }

    /** Writes a file's content. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * A file of any size. It is written to disk before any of it is sent, so a failure gives an error and never a file
     * that looks whole, and a slow browser holds no database connection.
     */
    public static ResponseEntity<Resource> large(String name, MediaType type, Content content) {
        try {
            Path file = Files.createTempFile("ratebook-", ".download");
            FileChannel spool = FileChannel.open(
                    file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
            try {
                var out = new BufferedOutputStream(Channels.newOutputStream(spool));
                content.writeTo(StreamUtils.nonClosing(out));
                out.flush();
                return ResponseEntity.ok()
                        .headers(headers(ContentDisposition.attachment(), name, type))
                        .contentLength(spool.size())
                        .body(new InputStreamResource(Channels.newInputStream(spool.position(0))));
            } catch (IOException | RuntimeException failure) {
                spool.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static HttpHeaders headers(ContentDisposition.Builder disposition, String name, MediaType type) {
        var headers = new HttpHeaders();
        headers.setContentType(type);
        headers.setContentDisposition(
                disposition.filename(name.replaceAll("[^\\w.-]+", "-")).build());
        return headers;
    }
}
