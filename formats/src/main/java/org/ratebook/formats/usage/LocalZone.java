package org.ratebook.formats.usage;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;

/**
 * Converts local wall-clock times to epoch seconds, handling the repeated and skipped hours of clock changes. A wall
 * time is counted like an epoch second, as if the zone were UTC.
 */
public final class LocalZone {
    public static final int HOUR = 3600;
    public static final int DAY = 24 * HOUR;
    public static final long SKIPPED = Long.MIN_VALUE;

    private final ZoneId zone;
    private final ZoneRules rules;

    // Caches the last range of wall time used that is over a day from any clock change, and its offset.
    private long calmFrom;
    private long calmTo;
    private int calmOffset;

    public LocalZone(ZoneId zone) {
        this.zone = zone;
        rules = zone.getRules();
    }

    public static LocalDateTime dateTime(long wall) {
        return LocalDateTime.ofEpochSecond(wall, 0, ZoneOffset.UTC);
    }

    public static long plusMonths(long wall, int months) {
        return dateTime(wall).plusMonths(months).toEpochSecond(ZoneOffset.UTC);
    }

    public long wall(long instant) {
        return instant + rules.getOffset(Instant.ofEpochSecond(instant)).getTotalSeconds();
    }

    /** The first instant with this wall time; a skipped time is moved on by the length of the skip. */
    public long first(long wall) {
        return isCalm(wall) ? wall - calmOffset : dateTime(wall).atZone(zone).toEpochSecond();
    }

    /** The first instant with this wall time that is later than {@code instant}, if there is one. */
    public long firstAfter(long wall, long instant) {
        long first = first(wall);
        return first > instant
                ? first
                : dateTime(wall).atZone(zone).withLaterOffsetAtOverlap().toEpochSecond();
    }

    public boolean isRepeated(long wall) {
        ZoneOffsetTransition change = changeAt(wall);
        return change != null && change.isOverlap();
    }

    /**
     * The instant at which a reading starts, or {@link #SKIPPED}.
     *
     * @param taken the repeated times that this channel has used, so that the second 01:00 is the other one
     */
    public long start(long wall, Set<Long> taken, boolean newestFirst) {
        ZoneOffsetTransition change = changeAt(wall);
        if (change == null) {
            return first(wall);
        }
        return change.isGap() ? SKIPPED : untaken(wall, change, taken, newestFirst);
    }

    /**
     * As {@link #start}, for the instant at which a reading ends. The moment of a change has two names, such as 02:00
     * daylight time and 01:00 standard time, and files end a reading at either.
     */
    public long end(long wall, Set<Long> taken, boolean newestFirst) {
        ZoneOffsetTransition at = changeAt(wall);
        ZoneOffsetTransition before = changeAt(wall - 1);
        if (at != null && at.isGap()) {
            return before == null ? at.toEpochSecond() : SKIPPED;
        }
        ZoneOffsetTransition change = at != null ? at : before;
        return change == null || change.isGap() ? first(wall) : untaken(wall, change, taken, newestFirst);
    }

    public Refusal skipped(long wall) {
        ZoneOffset standard = rules.getStandardOffset(Instant.ofEpochSecond(first(wall)));
        return new Refusal(
                "%s never came in %s, where clocks went forward, yet it has a reading"
                        .formatted(dateTime(wall).toString().replace('T', ' '), zone),
                "If the file keeps standard time all year, give its zone as an offset (--zone=" + standard + ").");
    }

    private static long untaken(long wall, ZoneOffsetTransition change, Set<Long> taken, boolean newestFirst) {
        long earlier = wall - change.getOffsetBefore().getTotalSeconds();
        long later = wall - change.getOffsetAfter().getTotalSeconds();
        long usual = newestFirst ? later : earlier;
        long other = newestFirst ? earlier : later;
        return taken.add(usual) || !taken.add(other) ? usual : other;
    }

    private @Nullable ZoneOffsetTransition changeAt(long wall) {
        return isCalm(wall) ? null : rules.getTransition(dateTime(wall));
    }

    private boolean isCalm(long wall) {
        if (wall < calmFrom || wall >= calmTo) {
            Instant near = Instant.ofEpochSecond(wall);
            ZoneOffsetTransition previous = rules.previousTransition(near.plusSeconds(1));
            ZoneOffsetTransition next = rules.nextTransition(near);
            calmFrom = previous == null ? Long.MIN_VALUE : previous.toEpochSecond() + DAY;
            calmTo = next == null ? Long.MAX_VALUE : next.toEpochSecond() - DAY;
            calmOffset = rules.getOffset(near).getTotalSeconds();
        }
        return wall >= calmFrom && wall < calmTo;
    }
}
