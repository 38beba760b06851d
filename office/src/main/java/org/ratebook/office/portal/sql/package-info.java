@NullMarked
package org.ratebook.office.portal.sql;

import org.jspecify.annotations.NullMarked;
