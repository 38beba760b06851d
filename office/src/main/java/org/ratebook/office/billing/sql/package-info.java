@NullMarked
package org.ratebook.office.billing.sql;

import org.jspecify.annotations.NullMarked;
