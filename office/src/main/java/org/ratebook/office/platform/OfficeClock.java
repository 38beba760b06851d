package org.ratebook.office.platform;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/**
 * The only reader of the wall clock. Pages and jobs take today's date from it and pass that to the services, which
 * never read it themselves. Tests and the demo can fix it on another date.
 */
@Component
public final class OfficeClock {
    private final ObjectProvider<OfficeProfile> profile;
    private volatile @Nullable LocalDate heldOn;

    OfficeClock(ObjectProvider<OfficeProfile> profile) {
        this.profile = profile;
    }

    public LocalDate today() {
        LocalDate held = heldOn;
        return held == null ? LocalDate.now(zone()) : held;
    }

    /** When the date is fixed, the real time of day on that date. */
    public Instant now() {
        LocalDate held = heldOn;
        return held == null
                ? Instant.now()
                : ZonedDateTime.now(zone()).with(held).toInstant();
    }

    public ZoneId zone() {
        return profile.getObject().zone();
    }

    /** Fixes this process's date until {@link #release()}. */
    public void set(LocalDate today) {
        heldOn = today;
    }

    public void release() {
        heldOn = null;
    }
}
