@NullMarked
package org.ratebook.office.schedules.sql;

import org.jspecify.annotations.NullMarked;
