/**
 * Payment arrangements: extensions, payment plans, the repayment of corrections, and budget billing. None of them moves
 * money. They change when the ledger's charges fall due, and bills, late charges and the disconnect check follow those
 * dates. A plan's status is worked out from the ledger's dates, so an on-time payment that is entered late reinstates a
 * broken plan.
 */
@NullMarked
package org.ratebook.office.plans;

import org.jspecify.annotations.NullMarked;
