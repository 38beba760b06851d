/**
 * Screens an application for service against a book: what to ask, the grounds for refusal, the schedules open to the
 * applicant, the technical limits, and what must come before connection.
 */
@Internal
@NullMarked
package org.ratebook.engine.applications;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
