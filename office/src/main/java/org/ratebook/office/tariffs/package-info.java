/**
 * The tariff books that the office bills by, and the rate factors that it supplies for them. Every version of a book
 * that was adopted or billed by is kept whole, so that any bill can be worked out again.
 */
@NullMarked
package org.ratebook.office.tariffs;

import org.jspecify.annotations.NullMarked;
