package org.ratebook.engine.decision;

import java.time.LocalDate;

/** A day fixed by a clause. Unless its source says otherwise, it is the last day on which to act. */
public record Deadline(LocalDate day, String clause) {}
