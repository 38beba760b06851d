/**
 * Financial reports. Each is a {@link org.ratebook.office.reports.Report} bean, a query with its columns, and one
 * mechanism gives them all a page, a CSV file, an API route and a command.
 */
@NullMarked
package org.ratebook.office.reports;

import org.jspecify.annotations.NullMarked;
