/**
 * Construction projects, from quote to contract, advance, work and settlement, and the charges that go on afterwards.
 * A project is a kind of work from a book, its answers, and a list of events that only grows; its money goes through
 * the ledger. {@link org.ratebook.office.projects.Projects} is what other areas use.
 */
@NullMarked
package org.ratebook.office.projects;

import org.jspecify.annotations.NullMarked;
