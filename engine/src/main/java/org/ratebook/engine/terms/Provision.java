package org.ratebook.engine.terms;

import org.jspecify.annotations.Nullable;
import org.ratebook.engine.formula.Formula;

/**
 * Something that a tariff says in a given case: an objection, a condition or a duty, according to its list.
 *
 * @param when the case; always, when left out
 */
public record Provision(@Nullable Formula when, String says, String clause) {}
