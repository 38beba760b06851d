/** Whether a customer has credit, and the life of a deposit from the demand for it to its return. */
@Internal
@NullMarked
package org.ratebook.engine.credit;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
