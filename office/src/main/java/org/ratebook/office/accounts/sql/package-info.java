@NullMarked
package org.ratebook.office.accounts.sql;

import org.jspecify.annotations.NullMarked;
