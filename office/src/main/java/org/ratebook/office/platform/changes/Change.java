package org.ratebook.office.platform.changes;

import java.time.Instant;

/** An entry of the change log. The subject is the number or name of a thing of that kind, such as an account. */
public record Change(long id, Instant at, String who, String kind, String subject, String description) {}
