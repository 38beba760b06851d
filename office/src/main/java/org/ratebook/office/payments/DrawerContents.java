package org.ratebook.office.payments;

import org.ratebook.engine.Money;

/**
 * What is in a drawer, or should be.
 *
 * @param cash with the opening cash
 * @param checks with money orders and cashier's checks
 */
public record DrawerContents(Money cash, Money checks) {}
