/**
 * Disputed bills: each climbs its book's ladder of reviews within that book's deadlines, is paid under protest or in
 * trust where the book asks, and is credited once the refund has its approvals. An open dispute is among the facts
 * that the shut-off guard weighs.
 */
@NullMarked
package org.ratebook.office.disputes;

import org.jspecify.annotations.NullMarked;
