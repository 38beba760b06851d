@NullMarked
package org.ratebook.office.payments.sql;

import org.jspecify.annotations.NullMarked;
