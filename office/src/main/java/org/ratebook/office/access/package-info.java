/**
 * Authentication: staff users with their roles and passwords, API tokens, and the security filter chains that check
 * them. What each role may do is declared on the routes.
 */
@NullMarked
package org.ratebook.office.access;

import org.jspecify.annotations.NullMarked;
