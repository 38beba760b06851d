package org.ratebook.office.platform;

import java.time.ZoneId;

/** The settings that the clock and the pages need. An interface, because the settings depend on both. */
public interface OfficeProfile {
    String name();

    ZoneId zone();
}
