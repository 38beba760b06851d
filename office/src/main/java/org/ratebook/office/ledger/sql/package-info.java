@NullMarked
package org.ratebook.office.ledger.sql;

import org.jspecify.annotations.NullMarked;
