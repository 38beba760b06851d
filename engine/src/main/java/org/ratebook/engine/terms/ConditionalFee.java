package org.ratebook.engine.terms;

import org.jspecify.annotations.Nullable;
import org.ratebook.engine.formula.Formula;

/** A reference to one of the book's fees, with the condition under which it is owed; always, when that is left out. */
public record ConditionalFee(String id, @Nullable Formula when) {}
