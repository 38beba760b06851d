package org.ratebook.engine.terms;

import java.util.List;

/**
 * The order in which a payment is applied. What is past due always comes before what is not. Without these terms, the
 * oldest bill is paid first, and within it the oldest charge.
 *
 * @param first the kinds of charge that are paid before older ones of other kinds
 * @param withinBill the order of the kinds among what one bill asks for; those left out come last
 */
public record PaymentTerms(List<ChargeKind> first, List<ChargeKind> withinBill, String clause) {}
