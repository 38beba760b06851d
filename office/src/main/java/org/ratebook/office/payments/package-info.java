/**
 * Money in and out: payments from the counter, files and the API, their receipts and reversals, refunds, and cash
 * drawers. Other areas object to a payment through {@link org.ratebook.office.payments.PaymentRule} and act on one
 * through {@link org.ratebook.office.payments.PaymentListener}.
 */
@NullMarked
package org.ratebook.office.payments;

import org.jspecify.annotations.NullMarked;
