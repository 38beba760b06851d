/**
 * Billing disputes. Each goes through its book's levels of review within the book's deadlines, is paid under protest or
 * in trust where the book requires, and is credited once the refund is approved. The disconnect check takes open
 * disputes into account.
 */
@NullMarked
package org.ratebook.office.disputes;

import org.jspecify.annotations.NullMarked;
