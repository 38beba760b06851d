package org.ratebook.formats.usage;

import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.Supported;
import org.ratebook.formats.table.DateOrder;

/**
 * Settings for what a meter file may not state.
 *
 * @param zone of a table's times that have no offset
 * @param unit of readings whose file names none; it never overrides one that is named
 * @param cmepZone of CMEP times, which the protocol says are UTC, though some senders write local time
 */
@Supported
public record UsageOptions(
        ZoneId zone, DateOrder dates, @Nullable String unit, ZoneId cmepZone) {
    public UsageOptions {
        if (unit != null && FileUnit.in(unit) == null) {
            throw new Refusal("\"" + unit + "\" is not a known unit", FileUnit.KNOWN);
        }
    }

    public static UsageOptions in(ZoneId zone) {
        return new UsageOptions(zone, DateOrder.DETECT, null, ZoneOffset.UTC);
    }

    public UsageOptions withDates(DateOrder order) {
        return new UsageOptions(zone, order, unit, cmepZone);
    }

    public UsageOptions withUnit(@Nullable String name) {
        return new UsageOptions(zone, dates, name, cmepZone);
    }

    public UsageOptions withCmepZone(ZoneId other) {
        return new UsageOptions(zone, dates, unit, other);
    }

    public @Nullable FileUnit givenUnit() {
        return unit == null ? null : FileUnit.in(unit);
    }
}
