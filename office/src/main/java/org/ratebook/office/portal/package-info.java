/**
 * The customer portal and the public rates pages. A customer signs up with a code from the bill, and holds no staff
 * role. Every page about an account takes a {@link org.ratebook.office.portal.CustomerVisit}, which exists only for an
 * account that the signed-in customer has access to. Changes go through the same services that staff use.
 */
@NullMarked
package org.ratebook.office.portal;

import org.jspecify.annotations.NullMarked;
