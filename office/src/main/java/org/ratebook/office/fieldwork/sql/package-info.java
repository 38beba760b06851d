@NullMarked
package org.ratebook.office.fieldwork.sql;

import org.jspecify.annotations.NullMarked;
