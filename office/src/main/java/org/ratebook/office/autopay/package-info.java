/**
 * Paying bills by autopay: customers' authorizations, the NACHA files that go to the bank, and the returns and
 * corrections that come back. A debit is an ordinary payment whose id is its trace number. Bank numbers are in the
 * clear only inside this package and in the file for the bank.
 */
@NullMarked
package org.ratebook.office.autopay;

import org.jspecify.annotations.NullMarked;
