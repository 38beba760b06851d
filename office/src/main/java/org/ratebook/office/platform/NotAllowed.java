package org.ratebook.office.platform;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;

/** The acting user lacks a permission. */
public final class NotAllowed extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotAllowed(Permission needed) {
        super(Arrays.stream(Role.values())
                .filter(role -> role.may(needed))
                .map(Words::of)
                .collect(joining(", ", "This is only for these roles: ", ".")));
    }
}
