@NullMarked
package org.ratebook.office.collections.sql;

import org.jspecify.annotations.NullMarked;
