/**
 * Credit and deposits: the decision on an applicant's credit, and each deposit from the day that it is asked for until
 * it is returned or pays the closing bill. The book decides; this package gathers the facts, records the answer and
 * posts the money.
 */
@NullMarked
package org.ratebook.office.deposits;

import org.jspecify.annotations.NullMarked;
