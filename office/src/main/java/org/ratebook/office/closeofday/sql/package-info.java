@org.jspecify.annotations.NullMarked
package org.ratebook.office.closeofday.sql;
