@NullMarked
package org.ratebook.office.access.sql;

import org.jspecify.annotations.NullMarked;
