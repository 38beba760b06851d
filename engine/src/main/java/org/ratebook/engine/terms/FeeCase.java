package org.ratebook.engine.terms;

import org.jspecify.annotations.Nullable;
import org.ratebook.engine.formula.Formula;

/** One of the book's fees, and the case in which it is owed; always, when that is left out. */
public record FeeCase(String id, @Nullable Formula when) {}
