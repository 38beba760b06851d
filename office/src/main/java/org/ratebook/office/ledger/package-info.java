/**
 * The append-only, double-entry ledger. {@link org.ratebook.office.ledger.Ledger} is the only way in; balances, unpaid
 * charges and the statement on a bill are all worked out from the entries and their dates, never stored by hand.
 */
@NullMarked
package org.ratebook.office.ledger;

import org.jspecify.annotations.NullMarked;
