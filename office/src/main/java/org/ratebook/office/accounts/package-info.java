/**
 * Who is served, where, and on what terms: customers, accounts, premises, services and meters, each with its history.
 * The package also holds the search box's index and the account page. Later packages add to that page through
 * {@link org.ratebook.office.accounts.pages.AccountExtension}, and hear of moves through
 * {@link org.ratebook.office.accounts.ServiceListener}. Every span of days includes its first day and not its last.
 */
@NullMarked
package org.ratebook.office.accounts;

import org.jspecify.annotations.NullMarked;
