/**
 * Quotes a book's kinds of work: the tests that a project meets or fails, its itemised price, its steps and deadlines,
 * its settlement, and its recurring and abandonment charges. No code here is specific to one kind of work.
 */
@Internal
@NullMarked
package org.ratebook.engine.quoting;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
