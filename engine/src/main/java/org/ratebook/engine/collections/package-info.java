/**
 * What follows when a bill is not paid: late charges, the notices that fall due, the one guard that decides whether
 * service may be shut off, restoration, and what becomes of the debt.
 */
@Internal
@NullMarked
package org.ratebook.engine.collections;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
