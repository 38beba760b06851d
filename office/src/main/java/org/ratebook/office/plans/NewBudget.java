package org.ratebook.office.plans;

/**
 * A request to join budget billing.
 *
 * @param signedBy the customer who signs the document of understanding
 * @param generates whether they generate their own power
 */
public record NewBudget(String signedBy, boolean generates) {}
