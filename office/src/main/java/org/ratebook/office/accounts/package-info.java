/**
 * Customers, accounts, premises, services and meters, each with its history, and the account search and account page.
 * Later areas add to that page through {@link org.ratebook.office.accounts.pages.AccountExtension}, and are told of
 * moves through {@link org.ratebook.office.accounts.ServiceListener}. Every span of days includes its first day and not
 * its last.
 */
@NullMarked
package org.ratebook.office.accounts;

import org.jspecify.annotations.NullMarked;
