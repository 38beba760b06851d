package org.ratebook.engine.book;

import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.SuppliedNames;

/**
 * How an irregular period is prorated. A regular period is one month whatever its length. When {@code when} holds, each
 * day instead counts as 1/{@code daysPerMonth} of a month.
 */
@SuppliedNames({"days", "opening", "closing", "days-in-month"})
public record Proration(Formula when, Formula daysPerMonth, String clause) {}
