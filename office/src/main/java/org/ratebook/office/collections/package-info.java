/**
 * What follows an unpaid bill: close of day with its late charges and notices, the shut-off guard, restoration,
 * returned payments and bad debt. The book's rules are decided in the engine; this package gathers the facts, asks, and
 * records the answer.
 */
@NullMarked
package org.ratebook.office.collections;

import org.jspecify.annotations.NullMarked;
