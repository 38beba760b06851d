/**
 * The utility's own supply: worksheets that propose a pass-through price or heating value for a manager to adopt,
 * curtailments in a shortage, and a fund that a book fills from receipts.
 */
@NullMarked
package org.ratebook.office.supply;

import org.jspecify.annotations.NullMarked;
