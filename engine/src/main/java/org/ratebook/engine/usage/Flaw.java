package org.ratebook.engine.usage;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ratebook.engine.Internal;
import org.ratebook.engine.Supported;

/** Something wrong with a series between two moments, in epoch seconds. */
@Supported
public record Flaw(Kind kind, long start, long end) {
    /** The kinds of flaw, and whether a bill can go ahead in spite of one. */
    @Supported
    public enum Kind {
        GAP("no reading", true),
        CONFLICT("two different readings", true),
        OVERLAP("overlapping readings", true),
        NEGATIVE("a negative reading of what was delivered", true),
        IMPOSSIBLE("an impossibly large reading", true),
        REPEAT("a repeated reading, which is billed once,", false),
        CLOCK_SLIP("a slip of one hour between long readings, as a clock change leaves,", false);

        private final String words;
        private final boolean stopsBill;

        Kind(String words, boolean stopsBill) {
            this.words = words;
            this.stopsBill = stopsBill;
        }

        public boolean stopsBill() {
            return stopsBill;
        }
    }

    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm zzz", Locale.US);

    /** Formats an instant in local time, with the zone name, which tells the two fall-back hours apart. */
    @Internal
    public static String moment(long epochSecond, ZoneId zone) {
        return MOMENT.format(Instant.ofEpochSecond(epochSecond).atZone(zone));
    }

    /** One phrase for each kind among the flaws: the first of that kind, and how many follow. */
    @Internal
    public static List<String> summarize(List<Flaw> flaws, ZoneId zone) {
        return flaws.stream()
                .collect(Collectors.groupingBy(Flaw::kind, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> alike.get(0).describe(zone)
                        + (alike.size() > 1 ? " (and " + (alike.size() - 1) + " more like it)" : ""))
                .toList();
    }

    @Internal
    public boolean touches(long from, long to) {
        return start < to && end > from;
    }

    public String describe(ZoneId zone) {
        return kind.words + " from " + moment(start, zone) + " to " + moment(end, zone);
    }
}
