package org.ratebook.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Reads UTF-8, and takes any byte that is not valid UTF-8 as Windows-1252. One pass then serves both encodings,
 * however late the first accent comes, and also a file that was edited in each.
 */
final class FallbackCharsetReader extends Reader {
    static final Charset WINDOWS = Charset.forName("windows-1252");

    private static final int BUFFER = 32 * 1024;

    private final InputStream in;
    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer text = CharBuffer.allocate(BUFFER).flip();
    private boolean ended;

    FallbackCharsetReader(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!text.hasRemaining() && !ended) {
            decodeMore();
        }
        int count = Math.min(length, text.remaining());
        text.get(target, offset, count);
        return count == 0 && length > 0 ? -1 : count;
    }

    /** A byte never gives more than one character, so all that was read fits. */
    private void decodeMore() throws IOException {
        byte[] more = in.readNBytes(bytes.compact().remaining());
        ended = more.length == 0;
        bytes.put(more).flip();
        text.clear();
        CoderResult result = decoder.decode(bytes, text, ended);
        while (result.isError()) {
            text.put(new String(new byte[] {bytes.get()}, WINDOWS));
            result = decoder.decode(bytes, text, ended);
        }
        text.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
