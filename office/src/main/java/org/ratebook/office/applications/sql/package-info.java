@NullMarked
package org.ratebook.office.applications.sql;

import org.jspecify.annotations.NullMarked;
