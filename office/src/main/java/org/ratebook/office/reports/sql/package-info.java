@NullMarked
package org.ratebook.office.reports.sql;

import org.jspecify.annotations.NullMarked;
