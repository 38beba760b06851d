package org.ratebook.office.plans;

import java.time.LocalDate;

/** An extension to grant, through the day {@code until}, of all that would fall due before it. */
public record NewExtension(LocalDate until, String reason) {}
