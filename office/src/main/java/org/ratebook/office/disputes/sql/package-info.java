@NullMarked
package org.ratebook.office.disputes.sql;

import org.jspecify.annotations.NullMarked;
