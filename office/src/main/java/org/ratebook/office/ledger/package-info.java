/**
 * The append-only, double-entry ledger. {@link org.ratebook.office.ledger.Ledger} makes every posting; balances, unpaid
 * charges and a bill's account summary are all derived from the entries and their dates.
 */
@NullMarked
package org.ratebook.office.ledger;

import org.jspecify.annotations.NullMarked;
