@NullMarked
package org.ratebook.office.corrections.sql;

import org.jspecify.annotations.NullMarked;
