package org.ratebook.engine.terms;

import java.time.Month;
import java.time.Period;
import java.util.List;
import org.ratebook.engine.schema.SuppliedNames;

/**
 * Equal monthly payments with a yearly settlement.
 *
 * @param afterService how long the customer must have been at the premises
 * @param overageMonths the length of the plan for a customer who cannot pay what the settlement shows
 */
@SuppliedNames({"balance", "on-plan", "generates", "signed"})
public record BudgetTerms(
        Month joinsIn, Month settlesIn, Period afterService, List<Provision> bars, int overageMonths, String clause) {}
