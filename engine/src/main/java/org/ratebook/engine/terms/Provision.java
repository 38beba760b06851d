package org.ratebook.engine.terms;

import org.jspecify.annotations.Nullable;
import org.ratebook.engine.formula.Formula;

/**
 * A conditional statement in a tariff: an objection, a condition or a duty, according to the list that it is in.
 *
 * @param when the case; always, when left out
 */
public record Provision(@Nullable Formula when, String says, String clause) {}
