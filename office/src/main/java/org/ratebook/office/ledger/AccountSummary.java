package org.ratebook.office.ledger;

import java.util.List;
import org.ratebook.engine.Money;

/**
 * How an account got from its previous bill to this one.
 *
 * @param activity the payments, fees, adjustments and reversals in between, oldest first
 * @param balanceForward the previous balance plus the activity
 * @param amountDue the balance forward plus the new charges; negative for a credit
 */
public record AccountSummary(
        Money previousBalance, List<LedgerEntry> activity, Money balanceForward, Money newCharges, Money amountDue) {}
