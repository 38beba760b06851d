package org.ratebook.engine.calendar;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.engine.Refusal;

/**
 * "16:00 to 21:00" on the local clock, in minutes from midnight: the start is in it and the end is not. "21:00 to
 * 08:00" is the evening and the morning of the same day.
 */
public record Hours(int from, int until) {
    static final int DAY = 24 * 60;
    private static final Pattern WORDING = Pattern.compile("(\\d\\d?):([0-5]\\d) ?(?:to|-) ?(\\d\\d?):([0-5]\\d)");

    public static Hours parse(String text) {
        Matcher clock = WORDING.matcher(text.strip());
        if (clock.matches()) {
            int from = Integer.parseInt(clock.group(1)) * 60 + Integer.parseInt(clock.group(2));
            int until = Integer.parseInt(clock.group(3)) * 60 + Integer.parseInt(clock.group(4));
            if (from < DAY && until <= DAY && from != until) {
                return new Hours(from, until);
            }
        }
        throw new Refusal("'" + text + "' is not a span of hours", "Write it on the 24-hour clock: 16:00 to 21:00.");
    }

    boolean contains(int minute) {
        return from < until ? minute >= from && minute < until : minute >= from || minute < until;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%02d:%02d to %02d:%02d", from / 60, from % 60, until / 60, until % 60);
    }
}
