/**
 * The input and result types shared by all decisions under a book's terms. Decisions are pure: the book, the facts and
 * the date go in, and a result comes out with its clauses.
 */
@Internal
@NullMarked
package org.ratebook.engine.decision;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
