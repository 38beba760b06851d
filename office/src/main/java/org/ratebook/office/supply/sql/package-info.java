@NullMarked
package org.ratebook.office.supply.sql;

import org.jspecify.annotations.NullMarked;
