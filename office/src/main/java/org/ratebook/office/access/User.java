package org.ratebook.office.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.Role;

/** A member of staff. Users are disabled and never deleted, so a name in the change log always means one person. */
public record User(
        long id,
        String name,
        String fullName,
        Role role,
        int passwordVersion,
        boolean mustChange,
        boolean enabled,
        @Nullable Instant lockedUntil,
        @Nullable Instant signedInAt) {
    public boolean isLocked(Instant now) {
        return lockedUntil != null && now.isBefore(lockedUntil);
    }
}
