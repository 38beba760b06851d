package org.ratebook.office.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.Role;

/** A program's key to the API, without its secret. */
public record ApiToken(
        long id,
        String name,
        Role role,
        String createdBy,
        Instant createdAt,
        @Nullable Instant usedAt,
        boolean revoked) {}
