package org.ratebook.office.metering.sql;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.ratebook.engine.usage.Series;

/**
 * The bytes of one meter-day: runs of equally long, adjoining intervals. A run is its first second (8 bytes), the
 * length of an interval and their count (4 each), the width of a value (1), then the values in millionths, big-endian,
 * in 4 bytes each where they all fit and otherwise in 8.
 */
public final class IntervalCodec {
    private static final int HEADER = Long.BYTES + 2 * Integer.BYTES + 1;

    private IntervalCodec() {}

    public static byte[] pack(Series day) {
        ByteBuffer bytes = ByteBuffer.allocate(day.size() * (HEADER + Long.BYTES));
        int first = 0;
        while (first < day.size()) {
            long seconds = day.end(first) - day.start(first);
            int end = first;
            boolean narrow = true;
            do {
                narrow &= (int) day.millionths(end) == day.millionths(end);
                end++;
            } while (end < day.size()
                    && day.start(end) == day.end(end - 1)
                    && day.end(end) - day.start(end) == seconds);
            bytes.putLong(day.start(first))
                    .putInt((int) seconds)
                    .putInt(end - first)
                    .put((byte) (narrow ? Integer.BYTES : Long.BYTES));
            for (; first < end; first++) {
                if (narrow) {
                    bytes.putInt((int) day.millionths(first));
                } else {
                    bytes.putLong(day.millionths(first));
                }
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    static void unpack(byte[] packed, Series.Builder into) {
        ByteBuffer bytes = ByteBuffer.wrap(packed);
        while (bytes.hasRemaining()) {
            long start = bytes.getLong();
            int seconds = bytes.getInt();
            int count = bytes.getInt();
            boolean narrow = bytes.get() == Integer.BYTES;
            for (int i = 0; i < count; i++) {
                into.add(start + (long) i * seconds, seconds, narrow ? bytes.getInt() : bytes.getLong());
            }
        }
    }
}
