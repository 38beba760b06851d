package org.ratebook.office.plans;

import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Verdict;

/** Whether an account may join budget billing on a day, if it signs and has no generator, and for how much a month. */
public record BudgetOffer(Verdict verdict, Money monthly, String clause) {}
