/** Which schedule a service belongs on, a customer's right to change it, and the charge for resuming service. */
@NullMarked
package org.ratebook.engine.schedules;

import org.jspecify.annotations.NullMarked;
