/**
 * A book's terms of service as data: everything that it says apart from prices, such as due dates, fees, notices,
 * deposits and disputes. These records hold no logic; the neighboring packages make the decisions.
 */
@Internal
@NullMarked
package org.ratebook.engine.terms;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
