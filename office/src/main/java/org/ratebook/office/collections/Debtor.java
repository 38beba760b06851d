package org.ratebook.office.collections;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Account;

/**
 * An account as collections sees it on one day.
 *
 * @param book that of its first service, whose terms govern its late charges and notices; null if it has none
 * @param served whether any of its services is running and not shut off
 * @param billedAsHomeOn the day of its last bill as a home
 */
record Debtor(
        Account account,
        @Nullable String book,
        String serviceAddress,
        boolean served,
        Money monthlyBill,
        @Nullable LocalDate billedAsHomeOn) {}
