package org.ratebook.office.plans;

import java.time.LocalDate;

/**
 * A plan to sign.
 *
 * @param reference chosen by the caller; the same reference signs once
 * @param wholeBalance whether it also takes in charges that are not due yet; all that is past due is always in it
 * @param signedBy the customer who signs
 */
public record NewPlan(String reference, int months, LocalDate firstDue, boolean wholeBalance, String signedBy) {}
