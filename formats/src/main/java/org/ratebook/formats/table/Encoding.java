package org.ratebook.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * A file's detected character encoding.
 *
 * @param mark the length of the byte-order mark
 */
record Encoding(Charset charset, int mark, Basis basis) {
    static final int SAMPLE_BYTES = 256 * 1024;

    private static final List<Charset> MARKED =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

    /** Western text has an accent here and there; other scripts have whole words outside ASCII. */
    private static final Pattern FOREIGN_WORD = Pattern.compile("[\\x80-\\xff]{4}");

    /** On fewer bytes outside ASCII than this, the detector is often wrong. */
    private static final int ENOUGH_TO_GUESS = 200;

    enum Basis {
        KNOWN,
        /** Inferred from the look of the text, which the user should be told. */
        GUESSED,
        /** Only the ASCII in the file can be trusted. */
        UNKNOWN
    }

    static Encoding of(InputFile file, byte[] sample) {
        String bytes = new String(sample, ISO_8859_1);
        for (Charset charset : MARKED) {
            String mark = new String("\uFEFF".getBytes(charset), ISO_8859_1);
            if (bytes.startsWith(mark)) {
                return new Encoding(charset, mark.length(), Basis.KNOWN);
            }
        }
        int even = zeros(sample, 0);
        int odd = zeros(sample, 1);
        if (Math.max(even, odd) > sample.length / 4 && Math.min(even, odd) <= sample.length / 40) {
            return new Encoding(odd > even ? UTF_16LE : UTF_16BE, 0, Basis.KNOWN);
        }
        refuseIfBinary(file, bytes);
        long malformed =
                new String(sample, UTF_8).chars().filter(c -> c == '\uFFFD').count();
        long beyondAscii = bytes.chars().filter(c -> c > 0x7f).count();
        boolean mostlyUtf8 = malformed <= 1 || malformed * 5 < beyondAscii;
        return mostlyUtf8 || !FOREIGN_WORD.matcher(bytes).find()
                ? new Encoding(UTF_8, 0, Basis.KNOWN)
                : guess(bytes, beyondAscii);
    }

    Reader reader(InputStream in) throws IOException {
        in.skipNBytes(mark);
        return charset.equals(UTF_8) ? new FallbackCharsetReader(in) : new InputStreamReader(in, charset);
    }

    private static Encoding guess(String bytes, long beyondAscii) {
        UniversalDetector detector = new UniversalDetector();
        bytes.lines()
                .filter(FOREIGN_WORD.asPredicate())
                .forEach(line -> detector.handleData((line + "\n").getBytes(ISO_8859_1)));
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if (name == null || !Charset.isSupported(name) || beyondAscii < ENOUGH_TO_GUESS) {
            return new Encoding(FallbackCharsetReader.WINDOWS, 0, Basis.UNKNOWN);
        }
        return new Encoding(Charset.forName(name), 0, Basis.GUESSED);
    }

    private static void refuseIfBinary(InputFile file, String bytes) {
        if (bytes.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw file.refusal(
                    "this is an old .xls workbook, or one with a password",
                    "Save it as .xlsx or CSV, without a password.");
        }
        if (bytes.startsWith("\u001f\u008b")) {
            throw file.refusal("this file is compressed with gzip", "Unpack it first.");
        }
        long controls = bytes.chars().filter(c -> c > 0 && c < '\t').count();
        if (bytes.startsWith("%PDF") || controls * 100 > bytes.length()) {
            throw file.refusal("this is not a text file or an xlsx workbook", "Export the data as CSV or xlsx.");
        }
    }

    private static int zeros(byte[] sample, int from) {
        int count = 0;
        for (int i = from; i < sample.length; i += 2) {
            count += sample[i] == 0 ? 1 : 0;
        }
        return count;
    }
}
