@NullMarked
package org.ratebook.office.closeofday.sql;

import org.jspecify.annotations.NullMarked;
