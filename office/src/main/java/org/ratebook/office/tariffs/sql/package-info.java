@NullMarked
package org.ratebook.office.tariffs.sql;

import org.jspecify.annotations.NullMarked;
