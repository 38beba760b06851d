/** Which schedule a service belongs on, a customer's right to change it, and the charge for resuming service. */
@Internal
@NullMarked
package org.ratebook.engine.schedules;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
