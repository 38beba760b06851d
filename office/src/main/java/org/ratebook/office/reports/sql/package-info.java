@org.jspecify.annotations.NullMarked
package org.ratebook.office.reports.sql;
