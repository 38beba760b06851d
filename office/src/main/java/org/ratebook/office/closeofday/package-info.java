/**
 * Where an account stands, as the areas that bear on it tell each other. Deposits, plans, disputes and corrections
 * implement these interfaces, and collections reads them, so that none of them needs to know another.
 */
@NullMarked
package org.ratebook.office.closeofday;

import org.jspecify.annotations.NullMarked;
