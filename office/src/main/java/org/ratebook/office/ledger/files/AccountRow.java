package org.ratebook.office.ledger.files;

import org.ratebook.office.accounts.Account;

/** What one line of an imported file says about an account. */
public record AccountRow<T>(long line, Account account, T value) {}
