/**
 * What all decisions under a book's terms have in common: the question put, and the kinds of answer. Decisions are
 * pure. The book, the facts and the date go in, and a result comes out with its clauses.
 */
@Internal
@NullMarked
package org.ratebook.engine.decision;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
