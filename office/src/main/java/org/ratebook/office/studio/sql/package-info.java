@NullMarked
package org.ratebook.office.studio.sql;

import org.jspecify.annotations.NullMarked;
