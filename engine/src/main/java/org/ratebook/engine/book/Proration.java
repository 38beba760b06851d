package org.ratebook.engine.book;

import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.Facts;

/**
 * How much of a month a period is. A regular period is one month whatever its length. When {@code when} holds, each
 * day is instead one part in {@code daysPerMonth}.
 */
@Facts({"days", "opening", "closing", "days-in-month"})
public record Proration(Formula when, Formula daysPerMonth, String clause) {}
