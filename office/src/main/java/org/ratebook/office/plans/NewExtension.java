package org.ratebook.office.plans;

import java.time.LocalDate;

/** A request to extend, through the day {@code until}, every charge that would fall due before then. */
public record NewExtension(LocalDate until, String reason) {}
