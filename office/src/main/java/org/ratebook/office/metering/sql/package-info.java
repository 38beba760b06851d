@NullMarked
package org.ratebook.office.metering.sql;

import org.jspecify.annotations.NullMarked;
