/**
 * Autopay: customers' authorizations, the NACHA debit files that go to the bank, and the returns and notices of change
 * that come back. A debit is an ordinary payment whose id is its trace number. Bank numbers are unencrypted only inside
 * this area and in the file for the bank.
 */
@NullMarked
package org.ratebook.office.autopay;

import org.jspecify.annotations.NullMarked;
