package org.ratebook.office.reports;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.database.Paged;

/**
 * Some of a report's rows, by column name.
 *
 * @param totals of the money columns over the whole report; empty when the page has no rows
 */
public record ReportPage(DateRange dates, Paged<Map<String, @Nullable Object>> rows, Map<String, Money> totals) {}
