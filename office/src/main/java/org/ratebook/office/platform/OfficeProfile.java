package org.ratebook.office.platform;

import java.time.ZoneId;

/** What the clock and the pages need from the settings, which in turn use both. */
public interface OfficeProfile {
    String name();

    ZoneId zone();
}
