package org.ratebook.engine.usage;

import java.util.ArrayList;
import java.util.List;

/** Finds the flaws in readings that are in time order. */
final class FlawFinder {
    private static final int HOUR = 3600;
    private static final int SHORTEST_DAY = 23 * HOUR;

    /** A million units an hour, in millionths a second: a gigawatt, which no retail meter reaches. */
    private static final long FASTEST = 1_000_000L * Series.MILLION / HOUR;

    private FlawFinder() {}

    static List<Flaw> of(Series series) {
        List<Flaw> flaws = new ArrayList<>();
        long reached = 0;
        for (int i = 0; i < series.size(); i++) {
            long start = series.start(i);
            long end = series.end(i);
            long value = series.millionths(i);
            if (value > FASTEST * (end - start) || value < -FASTEST * (end - start)) {
                flaws.add(new Flaw(Flaw.Kind.IMPOSSIBLE, start, end));
            } else if (value < 0 && series.flow() == Flow.FORWARD) {
                flaws.add(new Flaw(Flaw.Kind.NEGATIVE, start, end));
            }
            if (i > 0 && start != reached) {
                flaws.add(atJoin(series, i, reached));
            }
            reached = i == 0 ? end : Math.max(reached, end);
        }
        return List.copyOf(flaws);
    }

    private static Flaw atJoin(Series series, int i, long reached) {
        long start = series.start(i);
        long end = series.end(i);
        if (start == series.start(i - 1) && end == series.end(i - 1)) {
            boolean same = series.millionths(i) == series.millionths(i - 1);
            return new Flaw(same ? Flaw.Kind.REPEAT : Flaw.Kind.CONFLICT, start, end);
        }
        boolean bothLong = end - start >= SHORTEST_DAY && series.end(i - 1) - series.start(i - 1) >= SHORTEST_DAY;
        if (bothLong && Math.abs(start - reached) == HOUR) {
            return new Flaw(Flaw.Kind.CLOCK_SLIP, Math.min(start, reached), Math.max(start, reached));
        }
        return start > reached
                ? new Flaw(Flaw.Kind.GAP, reached, start)
                : new Flaw(Flaw.Kind.OVERLAP, start, Math.min(end, reached));
    }
}
