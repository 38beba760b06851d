@NullMarked
package org.ratebook.office.deposits.sql;

import org.jspecify.annotations.NullMarked;
