package org.ratebook.formats.table;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time of day or both, as far as a cell gives them.
 *
 * @param second the second of the day, where 24:00 is 86,400; or {@link #NO_TIME}
 * @param offset null when the cell gives a local time
 */
public record CellDateTime(
        @Nullable LocalDate date, int second, @Nullable ZoneOffset offset) {
    public static final int NO_TIME = -1;

    public boolean hasTime() {
        return second != NO_TIME;
    }
}
