/**
 * Help with paying: extensions, payment plans, the repayment of corrections, and budget billing. None of them moves
 * money. They say when what the ledger shows is asked for, and bills, late charges and the shut-off guard follow that.
 * Whether a plan is kept is worked out from the ledger's dates, so a payment that is entered late mends it.
 */
@NullMarked
package org.ratebook.office.plans;

import org.jspecify.annotations.NullMarked;
